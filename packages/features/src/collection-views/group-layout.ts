import { idOf } from '@xamlet/dom';
import { moveRow, withContainer, type TemplateInstance, type TemplatePlan } from '@xamlet/templates';

/** The rows of one innermost group, with the headers of the groups that they are in. */
export interface Section {
  readonly rows: readonly TemplateInstance[];
  /** The outermost first. */
  readonly headers: readonly TemplateInstance[];
}

/** How a list arranges the rows and the headers of its groups. */
export interface GroupLayout {
  /** Turns the plan of the group template into that of a header. */
  planFor(plan: TemplatePlan): TemplatePlan;
  /** The element that holds a section's rows. Without one, they stay the panel's children. */
  holderOf(section: Section): Element | undefined;
  /** The groups have changed, whether or not the items have. */
  regrouped?(): void;
}

const holders = new WeakMap<TemplateInstance, HTMLElement>();

/** The element that was made to hold the rows below a header, if one was. */
export const madeHolderOf = (header: TemplateInstance): HTMLElement | undefined => holders.get(header);

function holderFor(header: TemplateInstance, make: () => HTMLElement): HTMLElement {
  if (!holders.has(header)) holders.set(header, make());
  return holders.get(header)!;
}

/** A plain element's headers stand between its rows, so the page's own HTML and CSS decide what they are. */
export const PLAIN_GROUPS: GroupLayout = { planFor: (plan) => plan, holderOf: () => undefined };

/** A control's groups, whose holders have the role that `roleOf` gives. Without a role, there are no holders. */
export function controlGroups(roleOf: () => 'group' | 'list' | undefined): GroupLayout {
  return {
    planFor: (plan) => withContainer(plan, 'header', (header) => header.classList.add('xaml-group-header')),
    holderOf({ headers }): Element | undefined {
      const role = roleOf();
      const own = headers.at(-1)!;
      for (const { container } of headers) (container as Element).role = role === 'list' ? null : 'presentation';
      if (!role) return undefined;
      const holder = holderFor(own, () => Object.assign(document.createElement('div'), { className: 'xaml-group' }));
      holder.role = role;
      holder.setAttribute('aria-labelledby', headers.map(({ container }) => idOf(container as Element)).join(' '));
      // A list can hold only its items.
      if (role !== 'list' && own.container.parentNode !== holder) moveRow(own, holder, holder.firstChild);
      else if (role === 'list' && own.container.parentNode === holder) moveRow(own, holder.parentNode!, holder);
      return holder;
    },
  };
}

const isOptionGroup = (node: Node): boolean => (node as Element).localName === 'optgroup';

/** Options can't be nested deeper than one group, so that is labelled with the headers of all levels. */
function optionGroupFor(headers: readonly TemplateInstance[]): HTMLElement {
  const holder = document.createElement('optgroup');
  const label = (): void => {
    holder.label = headers.map(({ container }) => container.textContent!.trim()).join(' / ');
  };
  const observer = new MutationObserver(label);
  for (const { container } of headers)
    observer.observe(container, { subtree: true, characterData: true, childList: true });
  label();
  return holder;
}

/** A select's group template is an `<optgroup>`, or else gives the text of its label. */
export const OPTION_GROUPS: GroupLayout = {
  planFor: (plan) =>
    plan.prototypes.some(isOptionGroup) ? plan : withContainer(plan, 'label', (header) => (header.hidden = true)),
  holderOf({ headers }): Element {
    const own = headers.at(-1)!;
    return isOptionGroup(own.container) ? (own.container as Element) : holderFor(own, () => optionGroupFor(headers));
  },
};
