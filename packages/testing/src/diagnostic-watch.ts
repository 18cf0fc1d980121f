import { listenToDiagnostics, type Diagnostic, type DiagnosticCode } from '@xamlet/reactive';

/** Collects diagnostics, so that a test can fail on them. */
export interface DiagnosticWatch {
  /** Removes and returns those collected so far, or those of one code. This is how a test expects one. */
  take(code?: DiagnosticCode): Diagnostic[];
  /** Throws, with their messages, if any have been collected and not taken. It takes them. */
  assertNone(): void;
  /** Stops collecting. */
  stop(): void;
}

/** The hooks of a test runner, as Mocha, Jasmine and Vitest have them. */
export interface TestHooks {
  beforeEach(hook: () => void): unknown;
  afterEach(hook: () => void): unknown;
}

/** What a watch collects. */
export interface DiagnosticWatchOptions {
  /** Whether hints count too. By default they are passed over. */
  readonly hints?: boolean;
}

export const isWanted = ({ isHint }: Pick<Diagnostic, 'isHint'>, options?: DiagnosticWatchOptions): boolean =>
  !isHint || !!options?.hints;

class Collector implements DiagnosticWatch {
  readonly #options: DiagnosticWatchOptions | undefined;
  #seen: Diagnostic[] = [];
  #stopListening: (() => void) | undefined;

  constructor(options?: DiagnosticWatchOptions) {
    this.#options = options;
  }

  start(): this {
    this.#stopListening ??= listenToDiagnostics((diagnostic) => {
      if (isWanted(diagnostic, this.#options)) this.#seen.push(diagnostic);
    });
    return this;
  }

  stop(): void {
    this.#stopListening?.();
    this.#stopListening = undefined;
  }

  take(code?: DiagnosticCode): Diagnostic[] {
    const taken = this.#seen.filter((diagnostic) => !code || diagnostic.code === code);
    this.#seen = this.#seen.filter((diagnostic) => code && diagnostic.code !== code);
    return taken;
  }

  assertNone(): void {
    const lines = new Set(this.take().map(({ code, message }) => `${code}: ${message}`));
    if (lines.size) throw new Error(`Xamlet raised diagnostics:\n  ${[...lines].join('\n  ')}`);
  }
}

/** Collects diagnostics from now until `stop`. */
export const watchDiagnostics = (options?: DiagnosticWatchOptions): DiagnosticWatch => new Collector(options).start();

/**
 * Fails each test of the file or `describe` that raises a diagnostic and does not take it from the watch. It uses the
 * global `beforeEach` and `afterEach` unless it is given others.
 */
export function failOnDiagnostics(
  hooks: TestHooks = globalThis as never,
  options?: DiagnosticWatchOptions,
): DiagnosticWatch {
  if (typeof hooks?.beforeEach !== 'function' || typeof hooks.afterEach !== 'function') {
    throw new TypeError('failOnDiagnostics found no beforeEach and afterEach: pass them, or use watchDiagnostics.');
  }
  const watch = new Collector(options);
  hooks.beforeEach(() => void watch.start());
  hooks.afterEach(function (this: { test?: { error?(error: unknown): void } } | undefined) {
    watch.stop();
    try {
      watch.assertNone();
    } catch (error) {
      // Mocha skips the remaining tests if a hook throws. This way it fails just the one.
      if (!this?.test?.error) throw error;
      this.test.error(error);
    }
  });
  return watch;
}
