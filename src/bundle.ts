import './elements.js';

export * from './index.js';
export { auditNames } from '@xamlet/testing';
export { css, html } from 'lit';
export {
  BehaviorSubject,
  catchError,
  combineLatest,
  debounceTime,
  distinctUntilChanged,
  filter,
  from,
  map,
  Observable,
  of,
  ReplaySubject,
  scan,
  startWith,
  Subject,
  Subscription,
  switchMap,
  take,
  tap,
  timer,
} from 'rxjs';
