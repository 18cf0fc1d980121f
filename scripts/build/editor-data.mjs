import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { manifest, root } from '../project.mjs';
import { GLOBAL_ATTRIBUTES } from './markup-tags.mjs';

/** A property is offered as markup spells it, since HTML takes no notice of case. */
const spelled = ({ name, fieldName }) =>
  fieldName && !name.includes(':') ? fieldName[0].toUpperCase() + fieldName.slice(1) : name;

/** The words that an attribute takes, if its type lists them. */
const wordsOf = ({ type }) =>
  type?.text === 'boolean'
    ? ['True', 'False']
    : /^'\w+'( \| '\w+')+$/.test(type?.text)
      ? type.text.match(/\w+/g)
      : undefined;

const write = (name, data) => writeFileSync(join(root, 'dist', name), `${JSON.stringify(data, null, 2)}\n`);

/** Writes VS Code's custom data and JetBrains' web-types, from the manifest's modules. */
export function writeEditorData(modules) {
  const elements = modules.flatMap(({ declarations }) => declarations).filter(({ tagName }) => tagName);
  const globals = Object.entries(GLOBAL_ATTRIBUTES).map(([name, description]) => ({ name, description }));
  const tags = (valuesOf) =>
    elements.map(({ tagName, description, attributes }) => ({
      name: tagName,
      description,
      attributes: attributes
        .filter(({ name }) => !name.startsWith('x:'))
        .map((attribute) => ({
          name: spelled(attribute),
          description: attribute.description,
          ...valuesOf(wordsOf(attribute)),
        })),
    }));
  write('html-custom-data.json', {
    version: 1.1,
    tags: tags((words) => ({ values: words?.map((name) => ({ name })) })),
    globalAttributes: globals,
  });
  // Any attribute may be a binding, so none is given a type that the editor would enforce.
  write('web-types.json', {
    $schema: 'https://json.schemastore.org/web-types',
    name: manifest.name,
    version: manifest.version,
    'description-markup': 'markdown',
    contributions: { html: { elements: tags(() => ({})), attributes: globals } },
  });
}
