import { entries } from '../../scripts/project.mjs';

// As a user's would be: an environment, and no set-up file.
const project = (environment) => ({
  test: {
    name: environment,
    environment,
    include: ['e2e/vitest/*.spec.js', 'temp/frameworks/*.spec.js'],
    provide: { entries: entries() },
    testTimeout: 30_000,
    // Node loads the package itself, as it does one in node_modules.
    server: { deps: { external: [/\/dist\//] } },
  },
});

export default { test: { projects: [project('jsdom'), project('happy-dom')] } };
