// Runs in the sandboxed frame, while its page is being parsed, and writes the rest of that page.
import { MARKUP, SCRIPT } from '../link.js';
import { FILES_URL, type Job } from '../protocol.js';
import { reportConsole } from './console.js';
import { addressOf, blobUrl, serveFiles } from './files.js';
import { leaveFocusAlone } from './focus.js';
import { guardLoops } from './loop-guard.js';
import { installModules } from './modules.js';
import { stayOnPage } from './navigation.js';
import { send } from './send.js';
import { provideStorage } from './storage.js';
import { reportDiagnostics, reportTestIds } from './xamlet-reports.js';

/** The markup, with its scripts and style sheets led to the files. */
function pageOf(markup: string, modules: Record<string, string>): string {
  const page = new DOMParser().parseFromString(markup, 'text/html');
  // The frame has an import map of its own.
  page.querySelector('script[type="importmap"]')?.remove();
  for (const script of page.querySelectorAll('script[src]')) {
    const source = script.getAttribute('src')!;
    const name = source.split('/').at(-1)!;
    // The script runs whether or not the markup names it.
    if (name === SCRIPT) script.remove();
    else script.setAttribute('src', addressOf(source) ?? modules[FILES_URL + name] ?? source);
  }
  for (const link of page.querySelectorAll('link[href]')) {
    const address = addressOf(link.getAttribute('href')!);
    if (address) link.setAttribute('href', address);
  }
  return page.documentElement.outerHTML;
}

const data = document.querySelector('script[type="application/json"]')!;
const { files, library, isTyping } = JSON.parse(data.textContent) as Job;
data.remove();

reportConsole();
guardLoops();
stayOnPage();
provideStorage();
if (isTyping) leaveFocusAlone();
const modules = installModules(library, serveFiles(files));

// Code that asks for the core gets only the features that it imports.
const usesCore = Object.values(files).some((text) => /xamlet\/core['"]|xamlet-core\.min\.js/.test(text));
reportDiagnostics(usesCore ? 'xamlet/core' : 'xamlet');
const entry = blobUrl(`${usesCore ? '' : "import 'xamlet/elements';"} import '${FILES_URL}${SCRIPT}';`);

async function finish(): Promise<void> {
  // The script tag has reported any error, with its line.
  await import(entry).catch(() => undefined);
  await reportTestIds();
  send('finished');
}
addEventListener('load', () => void finish());
document.write(`<script type="module" src="${entry}"></script>${pageOf(files[MARKUP], modules)}`);
