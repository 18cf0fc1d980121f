import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './project.mjs';

/** The script behind a command of an installed package. Node runs it on any system, with no shell. */
export function binOf(name, command = name) {
  const folder = join(root, 'node_modules', name);
  const { bin } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  return join(folder, typeof bin === 'string' ? bin : bin[command]);
}

/** Runs a program to its end, and throws if it fails. Returns its output where `options.stdio` pipes it. */
export function run(program, args, options) {
  const { status, error, stdout } = spawnSync(program, args, { cwd: root, stdio: 'inherit', ...options });
  if (status !== 0) throw error ?? new Error(`${stdout ?? ''}Failed: ${program} ${args.join(' ')}`);
  return stdout?.toString();
}
