import { nearestScope, qualifierOf, testIdAttribute } from '@xamlet/names';
import { originalOf } from '@xamlet/templates';

/** Whether a test id may be that of something which a template would make, were it stamped in an element. */
export function mayHoldTestId(element: Element, template: Element, testId: string): boolean {
  const content = (originalOf(template) as HTMLTemplateElement).content;
  const hasGeneratedNames = !!content.querySelector('[itemssource],[x\\:name^="{"],[data-testid^="{"]');
  const qualifier = qualifierOf(nearestScope(element));
  const isInside = !qualifier || testId.startsWith(`${qualifier}.`);
  const [name] = testId.slice(qualifier && isInside ? qualifier.length + 1 : 0).split('.');
  const has = (attribute: string, value: string): boolean =>
    !!content.querySelector(`[${CSS.escape(attribute)}="${CSS.escape(value)}"]`);
  return has(testIdAttribute(), testId) || (isInside && (hasGeneratedNames || has('x:name', name)));
}
