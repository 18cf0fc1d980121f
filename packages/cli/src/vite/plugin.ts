import '@xamlet/features/all';
import { isFile, isHtmlPath } from '../files/read-files.js';
import { printFinding } from '../files/source-file.js';
import { UsageError } from '../files/usage-error.js';
import { Project } from '../project/project.js';
import { checkProject } from '../rules/check-project.js';
import { moduleFor } from './component-module.js';

/** Settings of the plug-in. */
export interface XamletPluginOptions {
  /** Whether what `xamlet check` finds in an imported file, or in Vite's page, fails the build. It does by default. */
  readonly check?: boolean;
}

/** What the plug-in uses of Rollup's context. It is spelled out, so that neither Vite nor Rollup need be installed. */
interface Host {
  addWatchFile(path: string): void;
  error(message: string): never;
  resolve(source: string, importer?: string, options?: { skipSelf?: boolean }): Promise<{ id: string } | null>;
}

/** A plug-in for Vite and for Rollup. */
export interface XamletPlugin {
  /** The plug-in's name in the bundler's messages. */
  readonly name: string;
  /** Has Vite run it before its own handling of HTML. */
  readonly enforce: 'pre';
}

/** Vite takes whatever ends in `.html` for a page, so the module has an id of its own. */
const SUFFIX = '.xamlet.js';

function checked(file: string, read: string[], isChecking: boolean): Project {
  const project = new Project([file]);
  read.push(...project.files.map(({ source }) => source.path).filter(isHtmlPath));
  const findings = isChecking ? checkProject(project, read) : [];
  if (findings.length) throw new UsageError(findings.map(printFinding).join('\n'));
  return project;
}

/**
 * Lets a script import an HTML file of components, which defines them and loads the features that they need. Saving the
 * file reloads the page, and what the checker finds fails the build.
 */
export function xamletPlugin({ check = true }: XamletPluginOptions = {}): XamletPlugin {
  /** For each file that has been read, the modules that were made with it. */
  const dependents = new Map<string, Set<string>>();
  const hooks = {
    /** A feature that is found late would make Vite bundle its dependencies anew, and load a second copy of it, or of Lit. */
    config: (): object => ({ optimizeDeps: { exclude: ['xamlet', 'lit'] } }),

    async resolveId(
      this: Host,
      source: string,
      importer: string | undefined,
      options?: { scan?: boolean },
    ): Promise<string | null> {
      // Vite's scan for dependencies reads files from the disk, and calls no plug-in's `load`.
      if (options?.scan || !importer || !isHtmlPath(source) || isHtmlPath(importer)) return null;
      const resolved = await this.resolve(source, importer, { skipSelf: true });
      // Another plug-in may have asked this one in turn.
      return resolved && (resolved.id.endsWith(SUFFIX) ? resolved.id : resolved.id + SUFFIX);
    },

    load(this: Host, id: string): { code: string; map: { mappings: '' }; moduleSideEffects: true } | null {
      if (!id.endsWith(SUFFIX)) return null;
      const file = id.slice(0, -SUFFIX.length);
      const read = [file];
      try {
        const project = checked(file, read, check);
        return { code: moduleFor(project, project.given[0], read), map: { mappings: '' }, moduleSideEffects: true };
      } catch (error) {
        if (error instanceof UsageError) this.error(error.message);
        throw error;
      } finally {
        for (const path of read) {
          dependents.set(path, (dependents.get(path) ?? new Set<string>()).add(id));
          this.addWatchFile(path);
        }
      }
    },

    transformIndexHtml: {
      order: 'pre',
      handler(_: string, { filename }: { filename: string }): void {
        if (check && isFile(filename)) checked(filename, [], check);
      },
    },

    /** A tag can't be defined twice, so a change of a component takes a reload. */
    handleHotUpdate({ file, server }: HotUpdate): void {
      const ids = [...(dependents.get(file) ?? [])];
      for (const module of ids.map((id) => server.moduleGraph.getModuleById(id)))
        if (module) server.moduleGraph.invalidateModule(module);
      if (ids.length) server.ws.send({ type: 'full-reload' });
    },
  };
  return { name: 'xamlet', enforce: 'pre', ...hooks };
}

/** What the plug-in uses of Vite's server. */
interface HotUpdate {
  readonly file: string;
  readonly server: {
    readonly moduleGraph: { getModuleById(id: string): object | undefined; invalidateModule(module: object): void };
    readonly ws: { send(message: { type: 'full-reload' }): void };
  };
}
