import { isObservable, Observable } from 'rxjs';

/**
 * A stream as an Observable of this copy of RxJS. RxJS's `from` would bring along all the other kinds of input it
 * takes.
 */
export const toObservable = <T>(stream: Observable<T> | PromiseLike<T>): Observable<T> =>
  new Observable<T>((subscriber) => {
    if (isObservable(stream)) return stream.subscribe(subscriber);
    void stream.then(
      (value) => {
        subscriber.next(value);
        subscriber.complete();
      },
      (error: unknown) => subscriber.error(error),
    );
    return undefined;
  });
