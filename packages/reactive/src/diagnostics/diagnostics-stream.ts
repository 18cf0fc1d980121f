import { Observable } from 'rxjs';
import { diagnosticListeners, type Diagnostic } from './diagnostics.js';

/** Every problem in markup or data, as it is found. */
export const diagnostics$: Observable<Diagnostic> = /* @__PURE__ */ new Observable<Diagnostic>((subscriber) => {
  const listener = (diagnostic: Diagnostic): void => subscriber.next(diagnostic);
  diagnosticListeners.add(listener);
  return (): void => void diagnosticListeners.delete(listener);
});
