import {
  BehaviorSubject,
  catchError,
  combineLatest,
  debounceTime,
  distinctUntilChanged,
  map,
  observable,
  of,
  scan,
  startWith,
  switchMap,
  tap,
  timer,
} from '../../dist/xamlet.min.js';
import { findRegions } from './regions.js';

const Query = new BehaviorSubject('');
const Offline = new BehaviorSubject(false);
const Lookups = observable({ Started: 0, Cancelled: 0 });

/** Stands in for a server: it answers late, and may fail. */
const lookUp = (text, isOffline) =>
  timer(400).pipe(
    tap({ subscribe: () => Lookups.Started++, unsubscribe: () => Lookups.Cancelled++ }),
    map(() => {
      if (isOffline) throw new Error('The lookup failed.');
      return findRegions(text);
    }),
  );

const search = (text, isOffline) =>
  lookUp(text, isOffline).pipe(
    map((Matches) => ({ Matches, Message: `${Matches.length} found for “${text}”.` })),
    // Caught here, an error ends this lookup and not the whole pipeline.
    catchError(({ message }) => of({ Matches: [], Message: message, Failed: true })),
    startWith({ Message: 'Searching…' }),
  );

const IDLE = { Matches: [], Message: 'Type a few letters, such as “land”.' };

const settledQuery = Query.pipe(
  debounceTime(200),
  map((text) => text.trim()),
  distinctUntilChanged(),
);

const Result = combineLatest([settledQuery, Offline]).pipe(
  switchMap(([text, isOffline]) => (text ? search(text, isOffline) : of(IDLE))),
  startWith(IDLE),
  // The old matches stay until new ones come.
  scan(({ Matches }, next) => ({ Matches, Failed: false, ...next }), IDLE),
);

const page = { Query, Offline, Lookups, Result };
document.querySelector('xaml-view').dataContext = page;
