import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import type TS from 'typescript';
import { isFile, readFileText } from '../files/read-files.js';
import { entryImportedBy, typesOfEntry } from '../project/entries.js';
import type { DataType } from './data-type.js';
import { TypeReader } from './type-reader.js';

/** The project's own TypeScript, else one that is installed beside Xamlet. */
function loadTypeScript(folder: string): typeof TS | undefined {
  for (const from of [join(folder, 'x.js'), join(process.cwd(), 'x.js'), import.meta.url]) {
    try {
      const ts = createRequire(from)('typescript') as typeof TS;
      if (typeof ts.createProgram === 'function') return ts;
    } catch {
      // The next place may have it.
    }
  }
  return undefined;
}

/** The paths and libraries are the project's. What would keep a type from being read is not. */
function optionsFor(ts: typeof TS, file: string): TS.CompilerOptions {
  const configs = ['tsconfig.json', 'jsconfig.json'].flatMap(
    (name) => ts.findConfigFile(dirname(file), isFile, name) ?? [],
  );
  const [config] = configs.sort((a, b) => dirname(b).length - dirname(a).length);
  const host = {
    ...ts.sys,
    readDirectory: (): string[] => [],
    onUnRecoverableConfigFileDiagnostic: (): void => undefined,
  };
  const read = (path: string): TS.ParsedCommandLine | undefined => ts.getParsedCommandLineOfConfigFile(path, {}, host);
  const parsed = config ? read(config) : undefined;
  // Vite's templates keep the application's options in the first file that this one refers to.
  const [reference] = parsed?.projectReferences ?? [];
  const own = { ...(reference && read(ts.resolveProjectReferencePath(reference))?.options), ...parsed?.options };
  return {
    ...own,
    target: ts.ScriptTarget.ESNext,
    lib: ['lib.esnext.d.ts', 'lib.dom.d.ts', 'lib.dom.iterable.d.ts'],
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    types: own.types ?? [],
    allowJs: true,
    resolveJsonModule: true,
    strictNullChecks: true,
    noEmit: true,
  };
}

/** A script tag's file has no types beside it, so those of its entry stand in. */
function hostFor(ts: typeof TS, options: TS.CompilerOptions): TS.CompilerHost {
  const host = ts.createCompilerHost(options);
  // The comments of the DOM's types take long to parse. TypeScript can pass over them since 5.3.
  host.jsDocParsingMode = ts.JSDocParsingMode?.ParseForTypeInfo;
  const cache = ts.createModuleResolutionCache(process.cwd(), (name) => name, options);
  host.readFile = (path): string | undefined => (isFile(path) ? readFileText(path) : undefined);
  host.resolveModuleNameLiterals = (names, from): TS.ResolvedModuleWithFailedLookupLocations[] =>
    names.map(({ text }) => {
      const entry = entryImportedBy(text);
      const found = ts.resolveModuleName(text, from, options, host, cache);
      if (!entry || (found.resolvedModule && !text.endsWith('.min.js'))) return found;
      return {
        resolvedModule: { resolvedFileName: typesOfEntry(entry === 'elements' ? 'index' : entry), extension: '.d.ts' },
      };
    });
  return host;
}

/** Asks TypeScript about the types of some scripts. It runs none of them. */
export class Compiler {
  readonly #ts: typeof TS;
  readonly #program: TS.Program;
  readonly #checker: TS.TypeChecker;
  readonly #reader: TypeReader;
  readonly #elements = new Map<string, DataType | undefined>();

  private constructor(ts: typeof TS, files: readonly string[], near: string) {
    const options = optionsFor(ts, files[0] ?? near);
    this.#ts = ts;
    // With no file at all, it would not read the DOM's types.
    this.#program = ts.createProgram(
      files.length ? files : [join(dirname(ts.getDefaultLibFilePath(options)), 'lib.dom.d.ts')],
      options,
      hostFor(ts, options),
    );
    this.#checker = this.#program.getTypeChecker();
    this.#reader = new TypeReader(ts, this.#checker);
  }

  /** Undefined if TypeScript is not installed. `near` is a file of the project. */
  static for(files: readonly string[], near: string): Compiler | undefined {
    const ts = loadTypeScript(dirname(near));
    return ts && new Compiler(ts, files, near);
  }

  get scripts(): string[] {
    return this.#program
      .getSourceFiles()
      .flatMap(({ fileName, isDeclarationFile }) =>
        isDeclarationFile || fileName.includes('/node_modules/') ? [] : fileName,
      );
  }

  #symbolsOf(file: string): TS.Symbol[] {
    const checker = this.#checker;
    const source = this.#program.getSourceFile(file);
    const module = source && checker.getSymbolAtLocation(source);
    const { Value, Type, Alias } = this.#ts.SymbolFlags;
    const isOwn = ({ declarations }: TS.Symbol): boolean =>
      !!declarations?.some((node) => node.getSourceFile() === source);
    const locals = source ? checker.getSymbolsInScope(source.endOfFileToken, Value | Type | Alias).filter(isOwn) : [];
    return [...(module ? checker.getExportsOfModule(module) : []), ...locals];
  }

  /** The names at the top of a script, exported or not. */
  namesIn(file: string): string[] {
    return this.#symbolsOf(file).map(({ name }) => name);
  }

  #symbolNamed(file: string, name: string): TS.Symbol | undefined {
    const { SymbolFlags } = this.#ts;
    const checker = this.#checker;
    const source = this.#program.getSourceFile(file);
    const module = source && checker.getSymbolAtLocation(source);
    const found =
      (module && checker.tryGetMemberInModuleExports(name, module)) ??
      this.#symbolsOf(file).find((symbol) => symbol.name === name);
    if (!found) return undefined;
    return found.flags & SymbolFlags.Alias ? checker.getAliasedSymbol(found) : checker.getExportSymbolOfSymbol(found);
  }

  /** Whether a name is of a variable that has no type written, and for which TypeScript could infer none. */
  isUntyped(file: string, name: string): boolean {
    const ts = this.#ts;
    const node = this.#symbolNamed(file, name)?.valueDeclaration;
    if (!node || !ts.isVariableDeclaration(node) || node.type || ts.getJSDocType(node)) return false;
    return !!(this.#checker.getTypeAtLocation(node).flags & ts.TypeFlags.Any);
  }

  /** The type that a name at the top of a script stands for: a class or type itself, what a function returns, or a variable's. */
  typeNamed(file: string, name: string): DataType | undefined {
    const checker = this.#checker;
    const symbol = this.#symbolNamed(file, name);
    if (!symbol) return undefined;
    if (symbol.flags & this.#ts.SymbolFlags.Type) return this.#reader.read(checker.getDeclaredTypeOfSymbol(symbol));
    const type = checker.getTypeOfSymbol(symbol);
    const [signature] = [...type.getConstructSignatures(), ...type.getCallSignatures()];
    return this.#reader.read(signature?.getReturnType() ?? type);
  }

  /** The instances of the class that an offset of a script is in. */
  classAt(file: string, offset: number): DataType | undefined {
    const ts = this.#ts;
    const find = (node: TS.Node): TS.Node | undefined =>
      node.pos <= offset && offset < node.end
        ? (ts.forEachChild(node, find) ?? (ts.isClassLike(node) ? node : undefined))
        : undefined;
    const source = this.#program.getSourceFile(file);
    const found = source && find(source);
    const symbol = found && this.#checker.getTypeAtLocation(found).symbol;
    return symbol && this.#reader.read(this.#checker.getDeclaredTypeOfSymbol(symbol));
  }

  /** The type of the element that a tag makes, if the DOM's types or the project's know it. */
  elementType(tag: string): DataType | undefined {
    if (!this.#elements.has(tag)) {
      const checker = this.#checker;
      const map = checker.resolveName('HTMLElementTagNameMap', undefined, this.#ts.SymbolFlags.Type, false);
      const symbol = map && checker.getDeclaredTypeOfSymbol(map).getProperty(tag);
      this.#elements.set(tag, symbol && this.#reader.read(checker.getTypeOfSymbol(symbol)));
    }
    return this.#elements.get(tag);
  }
}
