import { isPromise, type Stream } from '@xamlet/binding';
import { subscribeTo, toRaw } from '@xamlet/data';
import { Observable } from 'rxjs';

/**
 * A stream as an Observable of this copy of RxJS. RxJS's `from` would bring along all the other kinds of input it
 * takes.
 */
export const toObservable = (stream: Stream): Observable<unknown> =>
  new Observable((subscriber) => {
    if (!isPromise(stream)) return subscribeTo(toRaw(stream), subscriber);
    void stream.then(
      (value) => {
        subscriber.next(value);
        subscriber.complete();
      },
      (error: unknown) => subscriber.error(error),
    );
    return undefined;
  });
