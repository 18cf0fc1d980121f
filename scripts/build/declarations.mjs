import { posix } from 'node:path';
import { compiledPath, publishedPath, readText, sourceFiles, sourceOfPackage } from '../project.mjs';

/**
 * Publishes tsc's declarations file by file, with the private `@xamlet/*` names turned into relative paths. So each
 * type is declared once for all entries, and `declare global` blocks stay as written.
 */
export function declarations() {
  return {
    name: 'declarations',
    generateBundle() {
      for (const file of sourceFiles()) {
        if (file === 'src/bundle.ts') continue;
        const written = file.endsWith('.d.ts');
        const fileName = `${publishedPath(file)}${written ? '' : '.d'}.ts`;
        const relative = (specifier) => {
          const path = posix.relative(
            posix.dirname(`/${fileName}`),
            `/${publishedPath(sourceOfPackage(specifier))}.js`,
          );
          return path.startsWith('.') ? path : `./${path}`;
        };
        const source = readText(written ? file : `${compiledPath(file)}.d.ts`).replace(
          /['"](@xamlet\/[\w/-]+)['"]/g,
          (_, specifier) => `'${relative(specifier)}'`,
        );
        this.emitFile({ type: 'asset', fileName, source });
      }
    },
  };
}
