import { spawnSync } from 'node:child_process';
import { accessSync, constants, existsSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const commands = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome'];

/** Whether `file` is a program that this user may run. */
export function isProgram(file) {
  try {
    accessSync(file, constants.X_OK);
    return statSync(file).isFile();
  } catch {
    return false;
  }
}

/** The first of `names` that is a program on PATH. */
export function findOnPath(...names) {
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(isProgram);
}

function usualPlaces() {
  if (process.platform === 'darwin') {
    return ['/', process.env.HOME ?? '/'].flatMap((base) =>
      ['Google Chrome', 'Chromium', 'Microsoft Edge'].map((app) =>
        join(base, 'Applications', `${app}.app/Contents/MacOS`, app),
      ),
    );
  }
  const programs = [
    'Google/Chrome/Application/chrome.exe',
    'Chromium/Application/chrome.exe',
    'Microsoft/Edge/Application/msedge.exe',
  ];
  const bases = [process.env.PROGRAMFILES, process.env['PROGRAMFILES(X86)'], process.env.LOCALAPPDATA].filter(Boolean);
  return programs.flatMap((program) => bases.map((base) => join(base, program)));
}

/** Unpacks the build in `@sparticuz/chromium`, with the libraries and fonts that a bare system lacks. */
async function unpackChromium() {
  const { default: packaged } = await import('@sparticuz/chromium');
  const executablePath = await packaged.executablePath();
  const env = { ...process.env };
  if (spawnSync(executablePath, ['--version']).status !== 0) {
    // The package unpacks its libraries only on AWS Lambda, so they are taken out here.
    const entry = import.meta.resolve('@sparticuz/chromium');
    const { inflate } = await import(new URL('lambdafs.js', entry));
    const libraries = join(await inflate(fileURLToPath(new URL('../../bin/al2023.tar.br', entry))), 'lib');
    env.LD_LIBRARY_PATH = [libraries, env.LD_LIBRARY_PATH].filter(Boolean).join(delimiter);
  }
  if (!existsSync('/etc/fonts/fonts.conf')) env.FONTCONFIG_PATH ??= join(tmpdir(), 'fonts');
  return { executablePath, env };
}

/**
 * Finds a Chromium to test with: `CHROME_PATH`, then an installed one, then the headless build that npm installed.
 *
 * @returns {Promise<{ executablePath: string, args: string[], headlessShell: boolean, env: NodeJS.ProcessEnv }>}
 */
export async function findChromium() {
  const args = [
    '--disable-quic',
    '--no-first-run',
    '--disable-background-networking',
    '--disable-component-update',
    '--disable-sync',
    '--js-flags=--expose-gc',
  ];
  if (process.getuid?.() === 0) args.push('--no-sandbox');

  const chosen = process.env.CHROME_PATH;
  if (chosen && !isProgram(chosen)) throw new Error(`CHROME_PATH is "${chosen}", which is not a program.`);
  const installed = chosen || (findOnPath(...commands) ?? usualPlaces().find(isProgram));
  if (installed) return { executablePath: installed, args, headlessShell: false, env: process.env };

  if (process.platform === 'linux' && process.arch === 'x64') {
    return { ...(await unpackChromium()), args, headlessShell: true };
  }
  throw new Error('No Chromium was found. Install Chrome or Chromium, or set CHROME_PATH to its program file.');
}
