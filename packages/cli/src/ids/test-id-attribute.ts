import { UsageError } from '../files/usage-error.js';
import type { Project } from '../project/project.js';

/** The setting in a call of `configure` outside a line comment, and its value if that is written out. */
const SETTING =
  /(?<!\/\/.*)\bconfigure\(\s*\{(?:[^{}]|\{[^{}]*\})*?\btestIdAttribute\b['"]?(?:\s*:\s*(['"`])([\w-]+)\1\s*[,}])?/g;

/** The attribute for test ids that the project's scripts choose, if they do. */
export function configuredAttribute(project: Project): string | undefined {
  const settings = project.files.flatMap(({ source }) =>
    [...source.text.matchAll(SETTING)].map((match) => ({ place: source.describe(match.index), value: match[2] })),
  );
  const unclear = settings.find(({ value }) => !value || value !== settings[0].value);
  if (!unclear) return settings[0]?.value;
  throw new UsageError(
    `can't tell which testIdAttribute is in use, at ${unclear.place}. Name it with --test-id-attribute.`,
  );
}
