import { create, ts } from '@custom-elements-manifest/analyzer';
import { litPlugin } from '@custom-elements-manifest/analyzer/src/features/framework-plugins/lit/lit.js';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parts, publishedPath, readText, root, sourceFiles } from '../project.mjs';

/** Each tag that the sources add to `HTMLElementTagNameMap`, with the name of its class. */
function declaredTags(files) {
  return files.flatMap((file) =>
    [...readText(file).matchAll(/interface HTMLElementTagNameMap \{([^}]*)\}/g)].flatMap(([, body]) =>
      [...body.matchAll(/'([\w-]+)': (\w+)/g)].map(([, tag, className]) => ({ tag, className })),
    ),
  );
}

/** The entry that defines a tag: its own, else that of the opt-in part it belongs to. */
function entryFor(tag, modulePath, files) {
  const own = `src/elements/${tag.replace(/^xaml-/, '')}.ts`;
  if (files.includes(own)) return own;
  return `src/${parts.find((part) => modulePath.includes(`/${part}/`))}.ts`;
}

/** A JSON replacer that makes references point into the package, not the source. */
function asPublished(key, value) {
  if (typeof value !== 'string') return value;
  if (key === 'package') return value.replace(/^@xamlet\/.*/, 'xamlet');
  return key === 'path' || key === 'module' ? `dist/${publishedPath(value.replace(/^\/|\.js$/g, ''))}.js` : value;
}

/** Writes custom-elements.json, which editors read to complete tags and attributes. */
export function writeElementManifest() {
  const files = sourceFiles().filter((file) =>
    /^src\/(?!core)|^packages\/(lit|controls|devtools|features\/src\/elements)\//.test(file),
  );
  const sources = files.map((file) => ts.createSourceFile(file, readText(file), ts.ScriptTarget.Latest, true));
  const analysed = create({ modules: sources, plugins: litPlugin() }).modules;

  // The analyser can't see that the mixin takes the members of these.
  const declared = (name) => analysed.flatMap(({ declarations }) => declarations).find((each) => each.name === name);
  const members = ['withFrameworkMembers', 'ElementMembers'].flatMap((name) => declared(name).members);
  Object.assign(declared('FrameworkElementMixin'), { kind: 'mixin', members });

  const modules = new Map();
  const moduleAt = (path) =>
    modules.get(path) ??
    modules.set(path, { kind: 'javascript-module', path, declarations: [], exports: [] }).get(path);
  for (const { path, declarations } of analysed) {
    for (const declaration of declarations) {
      if (!declaration.customElement && !declaration.superclass && declaration.kind !== 'mixin') continue;
      declaration.members &&= declaration.members.filter(
        ({ privacy, name }) => privacy !== 'private' && name[0] !== '#',
      );
      moduleAt(path).declarations.push(declaration);
    }
  }
  for (const { tag, className } of declaredTags(files)) {
    const home = [...modules.values()].find(({ declarations }) => declarations.some(({ name }) => name === className));
    if (!home) throw new Error(`<${tag}> is declared as ${className}, but no such element class was found.`);
    const declaration = home.declarations.find(({ name }) => name === className);
    Object.assign(declaration, { customElement: true, tagName: tag });
    moduleAt(entryFor(tag, home.path, files)).exports.push({
      kind: 'custom-element-definition',
      name: tag,
      declaration: { name: className, module: home.path },
    });
  }

  const json = JSON.stringify({ schemaVersion: '1.0.0', modules: [...modules.values()] }, asPublished, 2);
  writeFileSync(join(root, 'custom-elements.json'), `${json}\n`);
}
