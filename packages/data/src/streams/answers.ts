import { Effect, UnsetValue, untracked } from '@xamlet/reactive';
import { Observable } from 'rxjs';

/** What a function of observable state gives: now, and whenever that changes. */
export const answers = <T>(ask: () => T, target: object): Observable<T> =>
  new Observable<T>((subscriber) => {
    let last: unknown = UnsetValue;
    const askAgain = (): void => {
      const answer = ask();
      if (answer === last) return;
      last = answer;
      untracked(() => subscriber.next(answer));
    };
    const effect = new Effect(askAgain, { target });
    return (): void => effect.stop();
  });
