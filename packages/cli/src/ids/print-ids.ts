import { keySuffix } from '@xamlet/names';
import { generatedName, printPageObject, type NameRecord } from '@xamlet/testing';
import type { Steps } from './list-ids.js';

/** The members of Playwright's Locator, which those of a page object must not hide. */
const LOCATOR_MEMBERS = new Set(
  (
    'all allInnerTexts allTextContents and ariaSnapshot blur boundingBox check clear click contentFrame count dblclick describe ' +
    'description dispatchEvent dragTo drop elementHandle elementHandles evaluate evaluateAll evaluateHandle fill filter first focus ' +
    'frameLocator getAttribute getByAltText getByLabel getByPlaceholder getByRole getByTestId getByText getByTitle hideHighlight highlight ' +
    'hover innerHTML innerText inputValue isChecked isDisabled isEditable isEnabled isHidden isVisible last locator normalize nth or page ' +
    'press pressSequentially screenshot scrollIntoViewIfNeeded selectOption selectText setChecked setInputFiles tap textContent type ' +
    'uncheck visible waitFor waitForFunction'
  ).split(' '),
);

const UNKNOWN_ATTRIBUTE =
  ", which sets no testIdAttribute.\n// If the page has one that is not Playwright's, name it with --test-id-attribute";

export const patternsOf = (ids: readonly Steps[]): string[] =>
  [...new Set(ids.map((steps) => steps.map(({ pattern }) => pattern).join('.')))].sort();

/** Made-up ids of each pattern, as a running page would give them. A key of an unknown type is tried as both kinds. */
function recordsOf(steps: Steps, prefersText: boolean): NameRecord[] {
  let parent = '';
  return steps.flatMap(({ pattern, format, kinds = [], isQualifier }) => {
    const keys = kinds.map((kind) =>
      kind === 'date' ? new Date(0) : kind === 'number' || (!kind && !prefersText) ? 1 : 'a',
    );
    const name =
      format === undefined
        ? pattern
        : isQualifier
          ? format.replace('_{0}', keySuffix(keys[0]))
          : generatedName(format, ...keys);
    const record = { id: parent ? `${parent}.${name}` : name, parent };
    parent = record.id;
    if (isQualifier) return format ? { ...record, key: keys[0] } : [];
    return format === undefined ? record : { ...record, format, list: '' };
  });
}

/** The module that `generatePageObject` would write for a page with every one of these ids. */
export function pageObjectOf(
  ids: readonly Steps[],
  name: string,
  attribute: string | undefined,
  format: 'ts' | 'js',
): string {
  const records = ids.flatMap((steps) => [false, true].flatMap((prefersText) => recordsOf(steps, prefersText)));
  return printPageObject(
    name,
    { attribute, records },
    {
      isLocatorMember: (member) => LOCATOR_MEMBERS.has(member),
      author: `xamlet page-object from the markup${attribute ? '' : UNKNOWN_ATTRIBUTE}`,
      format,
    },
  );
}
