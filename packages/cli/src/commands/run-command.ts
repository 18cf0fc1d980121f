import '@xamlet/features/all';
import { suggest } from '@xamlet/reactive';
import { parseArgs } from 'node:util';
import { findFiles } from '../files/read-files.js';
import { printFinding, type Finding } from '../files/source-file.js';
import { UsageError } from '../files/usage-error.js';
import { IdList } from '../ids/list-ids.js';
import { pageObjectOf, patternsOf } from '../ids/print-ids.js';
import { configuredAttribute } from '../ids/test-id-attribute.js';
import { Project } from '../project/project.js';
import { checkProject } from '../rules/check-project.js';
import { watchFiles } from './watch.js';

const USAGE = `Usage:
  xamlet check [files or folders] [--format text|json] [--watch]   find mistakes in markup
  xamlet ids [files or folders]                                    list the patterns of all test ids
  xamlet page-object [files or folders] [--name pageObject]        print a typed page object
      [--format ts|js] [--test-id-attribute data-testid]`;

/** The flags of each command, and whether they take a value. */
const COMMANDS: Record<string, Record<string, 'string' | 'boolean'>> = {
  check: { format: 'string', watch: 'boolean' },
  ids: {},
  'page-object': { name: 'string', format: 'string', 'test-id-attribute': 'string' },
};

type Flags = Record<string, string | boolean | undefined>;

function readArguments(command: string, args: string[]): { paths: string[]; flags: Flags } {
  if (!Object.hasOwn(COMMANDS, command))
    throw new UsageError(
      `there is no command "${command}".${suggest(command, Object.keys(COMMANDS)) || ' Try xamlet --help.'}`,
    );
  const types = COMMANDS[command];
  const options = Object.fromEntries(Object.entries(types).map(([name, type]) => [name, { type }]));
  const { values, positionals, tokens } = parseArgs({ args, options, strict: false, tokens: true });
  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    const known = Object.keys(types).map((name) => `--${name}`);
    if (!Object.hasOwn(types, token.name))
      throw new UsageError(`${command} has no flag ${token.rawName}.${suggest(token.rawName, known)}`);
    if ((types[token.name] === 'string') !== (token.value !== undefined))
      throw new UsageError(`${token.rawName} ${types[token.name] === 'string' ? 'needs a' : 'takes no'} value.`);
  }
  return { paths: positionals.length ? positionals : ['.'], flags: values };
}

/** Other programs read these. Written as text, they also keep their names in the build, which shortens internal ones. */
const JSON_KEYS: (keyof Finding)[] = ['file', 'line', 'column', 'code', 'message'];

function printFindings(findings: readonly Finding[], format: unknown): void {
  if (format === 'json') console.log(JSON.stringify(findings, JSON_KEYS, 2));
  else for (const finding of findings) console.log(printFinding(finding));
}

function check(paths: readonly string[], { format = 'text', watch }: Flags): number {
  if (format !== 'text' && format !== 'json') throw new UsageError(`--format is text or json, not "${format}".`);
  const files = findFiles(paths);
  if (!watch) {
    const findings = checkProject(new Project(files));
    printFindings(findings, format);
    return findings.length ? 1 : 0;
  }
  watchFiles(paths, () => {
    const read: string[] = [];
    try {
      const project = new Project(findFiles(paths));
      read.push(...project.files.map(({ source }) => source.path));
      const findings = checkProject(project, read);
      printFindings(findings, format);
      console.error(`Found ${findings.length}. Watching for changes.`);
    } catch (error) {
      if (!(error instanceof UsageError)) throw error;
      console.error(`xamlet: ${error.message}`);
    }
    return read;
  });
  return 0;
}

function pageObject(paths: readonly string[], flags: Flags): string {
  const {
    name = 'pageObject',
    format = 'ts',
    'test-id-attribute': given,
  } = flags as Record<string, string | undefined>;
  if (!/^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u.test(name))
    throw new UsageError(`"${name}" can't be a function's name.`);
  if (format !== 'ts' && format !== 'js') throw new UsageError(`--format is ts or js, not "${format}".`);
  if (given !== undefined && !/^[a-z][\w-]*$/i.test(given)) throw new UsageError(`"${given}" is no attribute's name.`);
  const project = new Project(findFiles(paths));
  const attribute = given ?? configuredAttribute(project);
  return pageObjectOf(new IdList(project, attribute).ids, name, attribute, format);
}

function run([command, ...args]: string[]): number {
  const wantsHelp = [command, ...args].some((arg) => /^(--help|-h)$/.test(arg)) || command === 'help';
  if (wantsHelp) console.log(USAGE);
  if (wantsHelp) return 0;
  if (!command) throw new UsageError('name a command: check, ids or page-object.');
  const { paths, flags } = readArguments(command, args);
  if (command === 'check') return check(paths, flags);
  if (command === 'ids')
    for (const pattern of patternsOf(new IdList(new Project(findFiles(paths))).ids)) console.log(pattern);
  else process.stdout.write(pageObject(paths, flags));
  return 0;
}

/** Runs the command that the process was given. Its status is 1 if anything is found, and 2 if it can't do its work. */
export function runCommand(): void {
  try {
    process.exitCode = run(process.argv.slice(2));
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    console.error(`xamlet: ${error.message}`);
    process.exitCode = 2;
  }
}
