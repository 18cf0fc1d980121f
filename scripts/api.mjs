// Updates the report of each public entry in api/. With --check, fails where one is out of date instead.
// Either way, it fails if anything public has no TSDoc, or a signature in api/released/ has been removed or narrowed.
import { CompilerState, Extractor, ExtractorConfig } from '@microsoft/api-extractor';
import { existsSync, mkdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { breakingChanges } from './api/compatibility.mjs';
import { entries, filesIn, readText, root } from './project.mjs';

const check = process.argv.includes('--check');
const declarationOf = (entry) => join(root, 'dist', `${entry}.d.ts`);
const reportOf = (entry) => `${entry === 'index' ? 'xamlet' : entry.replace('/', '-')}.api.md`;

function configFor(entry, files) {
  return ExtractorConfig.prepare({
    packageJsonFullPath: join(root, 'package.json'),
    configObject: {
      projectFolder: root,
      mainEntryPointFilePath: declarationOf(entry),
      newlineKind: 'lf',
      compiler: {
        overrideTsconfig: {
          compilerOptions: { strict: true, module: 'nodenext', target: 'es2023', types: [], skipLibCheck: true },
          files,
        },
      },
      apiReport: {
        enabled: true,
        // Base classes that are not exported still have public members.
        includeForgottenExports: entry === 'index',
        reportFileName: reportOf(entry),
        reportFolder: join(root, 'api'),
        reportTempFolder: join(root, 'temp/api'),
      },
      messages: {
        compilerMessageReporting: { default: { logLevel: 'warning' } },
        extractorMessageReporting: {
          default: { logLevel: 'none' },
          // A public signature that names a type which users can't import shows in the report.
          'ae-forgotten-export': { logLevel: 'none', addToApiReportFile: entry === 'index' },
        },
      },
    },
  });
}

// The entries that define tags export only classes that the main report has.
const reported = entries().filter((entry) => !entry.startsWith('elements'));
const configs = reported.map((entry) => configFor(entry, reported.map(declarationOf)));
const compilerState = CompilerState.create(configs[0]);
const stale = [];
for (const folder of ['api', 'temp/api']) mkdirSync(join(root, folder), { recursive: true });

for (const [index, config] of configs.entries()) {
  const { succeeded } = Extractor.invoke(config, {
    compilerState,
    localBuild: !check,
    printApiReportDiff: check,
    messageCallback(message) {
      if (message.logLevel === 'info' || (!check && message.messageId.startsWith('console-api-report'))) {
        message.handled = true;
      }
    },
  });
  if (!succeeded) stale.push(`api/${reportOf(reported[index])}`);
}
for (const file of filesIn('api', /^api\/[^/]+\.api\.md$/)) {
  if (reported.some((entry) => file === `api/${reportOf(entry)}`)) continue;
  if (check) stale.push(file);
  else rmSync(join(root, file));
}

if (stale.length) {
  console.error(`Out of date or faulty: ${stale.join(', ')}. Run "npm run api", and read the difference.`);
  process.exitCode = 1;
} else console.log(`The ${reported.length} API reports are up to date.`);

for (const report of filesIn('api', /^api\/[^/]+\.api\.md$/)) {
  for (const [, declaration] of readText(report).matchAll(/\(undocumented\)\n(?: *\/\/.*\n)* *(.*)/g)) {
    console.error(`${report} has no TSDoc for: ${declaration}`);
    process.exitCode = 1;
  }
}

for (const released of filesIn('api/released')) {
  const current = released.replace(/released\/[^/]+\//, '');
  const problems = existsSync(join(root, current))
    ? breakingChanges(readText(released), readText(current), readText('api/xamlet.api.md'))
    : ['The entry is gone.'];
  for (const problem of problems) console.error(`${current} breaks the release: ${problem}`);
  if (problems.length) process.exitCode = 1;
}
