import { create, ts } from '@custom-elements-manifest/analyzer';
import { litPlugin } from '@custom-elements-manifest/analyzer/src/features/framework-plugins/lit/lit.js';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { writeEditorData } from './editor-data.mjs';
import { DECLARING_TAGS } from './markup-tags.mjs';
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

/** The attributes that a built class observes, each with what its source says of the field that it sets. */
async function attributesOf(className, entry, declared) {
  const { observedAttributes } = (await import(pathToFileURL(join(root, `dist/${publishedPath(entry)}.js`))))[
    className
  ];
  const fields = [];
  for (let type = declared(className); type; type = declared(type.superclass?.name))
    fields.push(...(type.members ?? []));
  fields.push(...declared('FrameworkElementMixin').members);
  const attributes = new Map();
  for (const name of observedAttributes) {
    const field = fields.find(
      (member) => member.kind === 'field' && !member.static && member.name.toLowerCase() === name.replace(/[-:]/g, ''),
    );
    if (!field) throw new Error(`${className} observes ${name}, but documents no such field.`);
    // Each has a spelling with dashes and one without.
    if (!attributes.has(field))
      attributes.set(field, { name, fieldName: field.name, description: field.description, type: field.type });
  }
  return [...attributes.values()];
}

const declaringModule = () => ({
  kind: 'javascript-module',
  path: 'src/index.ts',
  exports: [],
  declarations: Object.entries(DECLARING_TAGS).map(([tagName, [description, attributes]]) => ({
    kind: 'class',
    name: tagName.replace(/(?:^|-)(.)/g, (_, letter) => letter.toUpperCase()),
    customElement: true,
    tagName,
    description,
    attributes: Object.entries(attributes).map(([name, text]) => ({ name, description: text })),
  })),
});

/** Writes custom-elements.json, and from that what editors read to complete tags and attributes. */
export async function writeElementManifest() {
  const files = sourceFiles().filter((file) =>
    /^src\/(?!core)|^packages\/(lit|controls|features\/src\/elements)\//.test(file),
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
    const entry = entryFor(tag, home.path, files);
    Object.assign(declaration, {
      customElement: true,
      tagName: tag,
      attributes: await attributesOf(className, entry, declared),
    });
    moduleAt(entry).exports.push({
      kind: 'custom-element-definition',
      name: tag,
      declaration: { name: className, module: home.path },
    });
  }

  const all = [...modules.values(), declaringModule()];
  writeEditorData(all);
  const json = JSON.stringify({ schemaVersion: '1.0.0', modules: all }, asPublished, 2);
  writeFileSync(join(root, 'custom-elements.json'), `${json}\n`);
}
