import { nearestScope, qualifierOf, testIdAttribute } from '@xamlet/names';
import { originalOf } from '@xamlet/templates';

/** Whether a test id may be that of something which a template would make, were it stamped in an element. */
export function mayHoldTestId(element: Element, template: Element, testId: string): boolean {
  const content = (originalOf(template) as HTMLTemplateElement).content;
  const elements = [...content.querySelectorAll('*')];
  // Not by a selector, since jsdom's match no attribute with a colon in its name.
  const valuesOf = (attribute: string): string[] => elements.flatMap((inner) => inner.getAttribute(attribute) ?? []);
  const hasGeneratedNames =
    valuesOf('itemssource').length > 0 ||
    ['x:name', 'data-testid'].flatMap(valuesOf).some((text) => text.startsWith('{'));
  const qualifier = qualifierOf(nearestScope(element));
  const isInside = !qualifier || testId.startsWith(`${qualifier}.`);
  const [name] = testId.slice(qualifier && isInside ? qualifier.length + 1 : 0).split('.');
  return (
    valuesOf(testIdAttribute()).includes(testId) ||
    (isInside && (hasGeneratedNames || valuesOf('x:name').includes(name)))
  );
}
