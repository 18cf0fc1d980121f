import * as real from './real-rows/workload.js';
import * as plain from './workload.js';

export const BASELINE = 'Hand-written';

const PLAIN_CONTENDERS = {
  [BASELINE]: 'contenders/hand-written.js',
  Xamlet: 'contenders/xamlet.js',
  Solid: 'contenders/solid.jsx',
  Vue: 'contenders/vue.js',
  FAST: 'contenders/fast.js',
  Lit: 'contenders/lit.js',
  Knockout: 'contenders/knockout.js',
};

const REAL_CONTENDERS = {
  [BASELINE]: 'real-rows/hand-written.js',
  Xamlet: 'real-rows/xamlet.js',
  Solid: 'real-rows/solid.jsx',
  Vue: 'real-rows/vue.js',
};

const PROBES = ['scale', 'fields', 'components', 'properties', 'growth', 'selections', 'live-sort'];

/** `module` is what the page's runner is given, and `rows` is how many are weighed, or shown by a cold start. */
export const WORKLOADS = {
  plain: { module: 'workload.js', contenders: PLAIN_CONTENDERS, operations: plain.OPERATIONS, rows: 10_000 },
  real: { module: 'real-rows/workload.js', contenders: REAL_CONTENDERS, operations: real.OPERATIONS, rows: 1000 },
  cold: {
    module: 'real-rows/workload.js',
    contenders: { ...REAL_CONTENDERS, 'Xamlet core': 'real-rows/xamlet-core.js' },
    operations: {},
    rows: 200,
  },
  // The contenders are those of the `scale` probe, which runs on their plain rows.
  probes: {
    contenders: Object.fromEntries([BASELINE, 'Xamlet', 'Solid'].map((name) => [name, PLAIN_CONTENDERS[name]])),
    operations: Object.fromEntries(PROBES.map((name) => [name, {}])),
  },
};
