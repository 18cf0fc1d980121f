import type { EditorView } from '@codemirror/view';
import { byId } from './dom.js';
import { Editors } from './editors.js';
import { fromHash, toHash } from './link.js';
import { clearOutput, showOutput } from './output.js';
import type { Report } from './protocol.js';
import { Result, type FrameScripts } from './result.js';
import { STARTER } from './starter.js';
import { readStored, store } from './storage.js';
import { didNotFinish, noteFinish, noteStart } from './unfinished-run.js';

/** How long typing must pause, in milliseconds, before the result follows it. */
const PAUSE = 500;
/** The link follows while typing goes on, this often. Safari refuses over ten changes of the address a second. */
const SAVE_INTERVAL = 150;

const RUNS_ON_EDIT = 'xamlet-playground-live';

export function showProblem(text: string): void {
  byId('problem').textContent = text;
}

function showStatus(text: string): void {
  byId('status').textContent = text;
}

/** Keeps the editors, the address and the result in step. */
export class Playground {
  readonly #editors = new Editors(byId('editors'), () => this.#edited());
  readonly #result: Result;
  readonly #runsOnEdit = byId('live') as HTMLInputElement;
  #pause: ReturnType<typeof setTimeout> | undefined;
  #saving: ReturnType<typeof setTimeout> | undefined;
  /** The editor that was being typed in when the run began, until the user leaves it. */
  #typingIn: EditorView | undefined;

  constructor(scripts: FrameScripts) {
    this.#result = new Result(byId('result'), scripts, (report) => this.#receive(report));
    byId('run').addEventListener('click', () => void this.#saveAndRun());
    byId('stop').addEventListener('click', () => this.#stop());
    byId('copy').addEventListener('click', () => void this.#copyLink());
    addEventListener('hashchange', () => void this.openLink());
    addEventListener('keydown', (event) => this.#pressed(event), { capture: true });
    addEventListener('pointerdown', () => {
      this.#typingIn = undefined;
      // It may be on a link that leaves the page.
      if (this.#saving) void this.#updateLink();
    });
    this.#runsOnEdit.checked = readStored(RUNS_ON_EDIT) !== 'false';
    this.#runsOnEdit.addEventListener('change', () => store(RUNS_ON_EDIT, String(this.#runsOnEdit.checked)));
  }

  /** Shows the files in the address. A bad link stays in the address, and the editors keep what they have. */
  async openLink(): Promise<void> {
    clearTimeout(this.#pause);
    this.#cancelSave();
    try {
      this.#editors.show(location.hash ? await fromHash(location.hash) : STARTER);
      showProblem('');
    } catch (error) {
      showProblem(`This link can't be opened. ${(error as Error).message}`);
      if (Object.keys(this.#editors.files).length) return;
      this.#editors.show(STARTER);
    }
    if (!didNotFinish(this.#editors.files)) return this.#run();
    this.#stop();
    showProblem('This code did not finish the last time, so it has not been started. Change it, or press Run.');
  }

  #edited(): void {
    clearTimeout(this.#pause);
    this.#saving ??= setTimeout(() => void this.#updateLink(), SAVE_INTERVAL);
    if (this.#runsOnEdit.checked) this.#pause = setTimeout(() => void this.#saveAndRun(), PAUSE);
  }

  #cancelSave(): void {
    clearTimeout(this.#saving);
    this.#saving = undefined;
  }

  /** The link comes first, so that code which freezes the tab is not lost. */
  async #saveAndRun(): Promise<void> {
    clearTimeout(this.#pause);
    await this.#updateLink();
    this.#run();
  }

  #pressed(event: KeyboardEvent): void {
    if (event.key === 'Tab') this.#typingIn = undefined;
    if (event.key !== 'Enter' || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    event.stopPropagation();
    void this.#saveAndRun();
  }

  async #updateLink(): Promise<boolean> {
    this.#cancelSave();
    try {
      history.replaceState(null, '', await toHash(this.#editors.files));
      showProblem('');
      return true;
    } catch (error) {
      showProblem(`The link does not have your latest changes. ${(error as Error).message}`);
      return false;
    }
  }

  async #copyLink(): Promise<void> {
    if (!(await this.#updateLink())) return;
    try {
      await navigator.clipboard.writeText(location.href);
      showStatus('Link copied');
    } catch {
      showProblem('The browser did not allow copying. The link is in the address bar.');
    }
  }

  #run(): void {
    const { files, focused } = this.#editors;
    this.#typingIn = focused;
    clearOutput();
    showStatus('Running…');
    noteStart(files);
    this.#result.run(files, !!focused);
  }

  #stop(): void {
    this.#result.stop();
    showStatus('Stopped');
  }

  #receive(report: Report): void {
    if (report.kind === 'took-focus') this.#typingIn?.focus();
    else if (report.kind !== 'finished') showOutput(report);
    else {
      noteFinish();
      showStatus('Ready');
    }
  }
}
