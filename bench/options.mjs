import { parseArgs } from 'node:util';
import { BASELINE, WORKLOADS } from './workloads.mjs';

const HELP = `npm run bench -- [options]
node bench/run.mjs [options]    without building or installing first

--workload a,b    of ${Object.keys(WORKLOADS).join(', ')}
--only a,b        these contenders, beside ${BASELINE} and Xamlet; with --profile, these alone
--operations a,b  the operations or probes that have these names, or start with these words
--samples n       11 by default
--warm-ups n      3 by default
--quick           hide the rows, so that there is no layout; without --workload, skip the cold start and the probes
--source          bundle Xamlet from its TypeScript, unminified, in place of dist/
--profile         write Xamlet's CPU profiles to temp/profiles/, and print their top functions
--top n           how many functions to print, 20 by default
--write           renew the manual's figures and chart, from a whole run

${Object.entries(WORKLOADS)
  .map(([name, { contenders, operations }]) =>
    [`${name}: ${Object.keys(contenders).join(', ')}`, Object.keys(operations).join('; ')].join('\n  ').trim(),
  )
  .join('\n')}`;

const OPTIONS = {
  workload: { type: 'string' },
  only: { type: 'string' },
  operations: { type: 'string' },
  samples: { type: 'string', default: '11' },
  'warm-ups': { type: 'string', default: '3' },
  quick: { type: 'boolean' },
  source: { type: 'boolean' },
  profile: { type: 'boolean' },
  top: { type: 'string', default: '20' },
  write: { type: 'boolean' },
  help: { type: 'boolean' },
};

function wholeNumber(values, option, least) {
  if (/^\d+$/.test(values[option]) && Number(values[option]) >= least) return Number(values[option]);
  throw new Error(`--${option} takes a whole number from ${least}, not "${values[option]}".`);
}

/** Those of `known` that an option names, or undefined without it. A comma before a digit is part of a name. */
function pick(values, option, known) {
  return values[option]?.split(/,(?!\d)/).flatMap((word) => {
    const found = known.filter((name) => `${name} `.toLowerCase().startsWith(`${word.trim()} `.toLowerCase()));
    if (!found.length) throw new Error(`--${option} has "${word}", which is none of: ${known.join('; ')}.`);
    return found;
  });
}

/** The contenders and operations to run, by workload. */
function choose(values) {
  const usual = Object.keys(WORKLOADS).filter(
    (name) => !(values.quick && name === 'cold') && !((values.quick || values.profile) && name === 'probes'),
  );
  const named = pick(values, 'workload', Object.keys(WORKLOADS));
  if (values.profile && named?.includes('probes')) throw new Error('--profile does not cover the probes.');
  const workloads = named ?? usual;
  const known = (key) => [...new Set(workloads.flatMap((name) => Object.keys(WORKLOADS[name][key])))];
  const only = pick(values, 'only', known('contenders'));
  const wanted = pick(values, 'operations', known('operations'));
  const runs = (name) =>
    values.profile
      ? (only?.includes(name) ?? name.startsWith('Xamlet'))
      : !only || [BASELINE, 'Xamlet', ...only].includes(name);

  const chosen = {};
  for (const workload of workloads) {
    const names = Object.keys(WORKLOADS[workload].contenders).filter(runs);
    const operations = Object.keys(WORKLOADS[workload].operations).filter((name) => wanted?.includes(name) ?? true);
    // A cold start has no operations, so beside --operations it runs only if it is asked for.
    if (workload === 'cold' ? named || !wanted : operations.length) chosen[workload] = { names, operations };
  }
  return chosen;
}

/** Ends the process after --help or a mistake. */
export function readOptions() {
  try {
    const { values } = parseArgs({ options: OPTIONS });
    if (values.help) {
      console.log(HELP);
      process.exit();
    }
    const partial = ['workload', 'only', 'operations', 'quick', 'source', 'profile'].find((name) => name in values);
    if (values.write && partial) throw new Error(`--write needs a whole run on dist/, so leave out --${partial}.`);
    return {
      ...values,
      chosen: choose(values),
      samples: wholeNumber(values, 'samples', 1),
      warmUps: wholeNumber(values, 'warm-ups', 0),
      top: wholeNumber(values, 'top', 1),
    };
  } catch (error) {
    console.error(`${error.message} See --help.`);
    process.exit(2);
  }
}
