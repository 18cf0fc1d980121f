// The API reference, as Markdown. It is read from the published declarations, which hold no internal member.
import { join } from 'node:path';
import { Application, Comment, Converter, PageEvent, ReflectionKind } from 'typedoc';
import { root } from '../project.mjs';
import { keepPublicView } from './api-public-view.mjs';
import { orderedEntries, specifierOf } from './entries.mjs';
import { pagesFolder, writeFile } from './folders.mjs';
import { apiNavigation } from './navigation.mjs';

const declarationOf = (entry) => join(root, 'dist', `${entry}.d.ts`).replaceAll('\\', '/');

/** Calls each entry what a user imports it as. */
function nameEntry(_context, reflection) {
  if (!reflection.kindOf(ReflectionKind.Module)) return;
  const entry = reflection.name;
  reflection.name = specifierOf(entry);
  const text = `Import it as \`'${reflection.name}'\`. The manual says [what each entry holds](/${overviewOf(entry)}).`;
  reflection.comment ??= new Comment([{ kind: 'text', text }]);
}

const overviewOf = (entry) => (/^(core|features)/.test(entry) ? 'docs/features.md' : 'docs/getting-started.md');

/** TypeDoc makes a heading of a tag's name. */
function spellOutHeadings(page) {
  const headings = { Csspart: 'CSS parts', Cssprop: 'CSS properties', Element: 'Tag', Fires: 'Events' };
  page.contents = page.contents.replace(/(?<=^## )\w+$/gm, (heading) => headings[heading] ?? heading);
}

function firstPage() {
  const sections = apiNavigation().map(
    ({ text, items }) => `## ${text}\n\n${items.map((item) => `- [${item.text}](${item.link})`).join('\n')}`,
  );
  const introduction = 'All that Xamlet exports, by what you import. Most applications need only `xamlet`.';
  return ['# API reference', introduction, ...sections].join('\n\n');
}

export async function writeApiReference() {
  const tsconfig = 'temp/site/tsconfig.api.json';
  const compilerOptions = { lib: ['es2023', 'esnext.decorators', 'dom', 'dom.iterable'] };
  const files = orderedEntries().map(declarationOf);
  writeFile(tsconfig, JSON.stringify({ extends: '../../tsconfig.base.json', compilerOptions, files }));

  const app = await Application.bootstrapWithPlugins({
    plugin: ['typedoc-plugin-markdown'],
    name: 'API reference',
    entryPoints: files,
    tsconfig: join(root, tsconfig),
    out: join(root, pagesFolder, 'api'),
    readme: 'none',
    skipErrorChecking: true,
    disableSources: true,
    excludeExternals: true,
    externalPattern: [join(root, 'node_modules/**').replaceAll('\\', '/')],
    excludeInternal: true,
    excludeProtected: false,
    sortEntryPoints: false,
    logLevel: 'Error',
    entryFileName: 'index',
    hidePageHeader: true,
    sanitizeComments: true,
    useHTMLEncodedBrackets: true,
    useHTMLAnchors: true,
    expandObjects: true,
    expandParameters: true,
    indexFormat: 'table',
    parametersFormat: 'table',
    typeDeclarationFormat: 'table',
  });
  app.converter.on(Converter.EVENT_CREATE_DECLARATION, nameEntry);
  keepPublicView(app.converter);
  app.renderer.on(PageEvent.END, spellOutHeadings);
  const project = await app.convert();
  if (project) await app.generateOutputs(project);
  if (app.logger.hasErrors()) throw new Error('TypeDoc could not write the API reference.');
  writeFile(`${pagesFolder}/api/index.md`, firstPage());
}
