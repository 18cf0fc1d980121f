import { Observable } from 'rxjs';
import { listenToDiagnostics, type Diagnostic } from './diagnostics.js';

/** Every problem in markup or data, as it is found. */
export const diagnostics$: Observable<Diagnostic> = /* @__PURE__ */ new Observable<Diagnostic>((subscriber) =>
  listenToDiagnostics((diagnostic) => subscriber.next(diagnostic)),
);
