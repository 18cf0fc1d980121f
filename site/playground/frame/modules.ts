// Lets the files import the library by name. A module from the site would need CORS headers, so each is a blob that
// hands on the exports of library.js.
import { FILES_URL } from '../protocol.js';
import { blobUrl } from './files.js';

/** What library.js defines. */
interface Library {
  readonly modules: Record<string, { readonly names: string[]; load(): unknown }>;
  /** The exports of xamlet.min.js. */
  readonly allInNames: string[];
}

declare const playgroundLibrary: Library;

/** The exports of a module of the library, which runs if it has not yet. */
export const load = <Exports>(specifier: string): Exports => playgroundLibrary.modules[specifier].load() as Exports;

/** An import map for the library's modules, by their names and by those of the minified files. */
function libraryImports(): Record<string, string> {
  const { modules, allInNames } = playgroundLibrary;
  const imports: Record<string, string> = {};
  for (const [specifier, { names }] of Object.entries(modules)) {
    imports[specifier] = blobUrl(`export const { ${names} } = playgroundLibrary.modules['${specifier}'].load();`);
    const [, feature, part] = /^xamlet\/(?:features\/(.+)\.js|([\w-]+))$/.exec(specifier) ?? [];
    if (!feature && !part) continue;
    const base = feature || part === 'core' ? 'xamlet/core' : 'xamlet/elements';
    imports[`${FILES_URL}xamlet-${feature ?? part}.min.js`] = blobUrl(
      `import '${base}'; export * from '${specifier}';`,
    );
  }
  const sources = ['xamlet', 'xamlet/testing', 'lit', 'rxjs'];
  const sourceOf = (name: string): string | undefined => sources.find((source) => modules[source].names.includes(name));
  const allIn = allInNames.map((name) => `export { ${name} } from '${sourceOf(name)}';`);
  imports[`${FILES_URL}xamlet.min.js`] = blobUrl(`import 'xamlet/elements'; ${allIn.join('')}`);
  return imports;
}

function addScript(type: string, text: string): void {
  const script = Object.assign(document.createElement('script'), { type, text });
  document.head.append(script);
  script.remove();
}

/** Makes the library and the files importable, and returns the import map. */
export function installModules(library: string, files: Record<string, string>): Record<string, string> {
  addScript('text/javascript', library);
  const imports = { ...libraryImports(), ...files };
  addScript('importmap', JSON.stringify({ imports }));
  return imports;
}
