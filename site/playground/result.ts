import type { Files } from './link.js';
import { prepare } from './prepare.js';
import { FILES_URL, isReport, type Job, type Report } from './protocol.js';

/** Without `allow-same-origin`, the frame's origin is opaque. It can't open a window or navigate this one either. */
const SANDBOX = 'allow-scripts allow-forms allow-modals';

/** The scripts that every frame is given. */
export interface FrameScripts {
  readonly frame: string;
  readonly library: string;
}

async function fetchText(file: string): Promise<string> {
  const response = await fetch(file);
  if (!response.ok) throw new Error(`The server answered ${response.status} for ${file}.`);
  return response.text();
}

export async function fetchFrameScripts(): Promise<FrameScripts> {
  const [frame, library] = await Promise.all([fetchText('frame.js'), fetchText('library.js')]);
  return { frame, library };
}

/**
 * The frame in which the files run. Its page is a `srcdoc`, so the site has no address at which it could be opened
 * outside the sandbox. Each run has a new frame, which adds nothing to the history.
 */
export class Result {
  readonly #host: HTMLElement;
  readonly #scripts: FrameScripts;
  readonly #onReport: (report: Report) => void;
  #frame: HTMLIFrameElement | undefined;

  constructor(host: HTMLElement, scripts: FrameScripts, onReport: (report: Report) => void) {
    this.#host = host;
    this.#scripts = scripts;
    this.#onReport = onReport;
    addEventListener('message', ({ source, data }) => {
      if (source && source === this.#frame?.contentWindow && isReport(data)) onReport(data);
    });
  }

  run(files: Files, isTyping: boolean): void {
    const prepared = prepare(files, (text) => this.#onReport({ kind: 'error', text }));
    const job: Job = { files: prepared, library: this.#scripts.library, isTyping };
    const json = JSON.stringify(job).replaceAll('<', '\\u003c');
    this.#frame = document.createElement('iframe');
    this.#frame.title = 'Result';
    this.#frame.setAttribute('sandbox', SANDBOX);
    this.#frame.srcdoc = `<!doctype html><html lang="en"><base href="${FILES_URL}"><title>Result</title>
      <style>@layer playground { :root { color-scheme: light dark; font: 16px/1.5 system-ui, sans-serif } body { margin: 1rem } }</style>
      <script type="application/json">${json}</script><script>${this.#scripts.frame}</script>`;
    this.#host.replaceChildren(this.#frame);
  }

  stop(): void {
    this.#frame?.remove();
    this.#frame = undefined;
  }
}
