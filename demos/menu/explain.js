// The parsed page has lost the case of its attribute names, so the markup is taken from the page's own text.
const pageText = fetch(location.href).then((response) => response.text());

const element = (tag, properties) => Object.assign(document.createElement(tag), properties);

/** Puts the test ids of a view's buttons, as they change, and the view's markup after the view. */
export async function explain(view) {
  const ids = element('ul', { className: 'ids', ariaLabel: `Test ids in ${view.xName}` });
  const markup = element('pre');
  view.after(ids, markup);

  const showIds = () =>
    ids.replaceChildren(
      ...[...view.querySelectorAll('button')].map((button) => element('li', { textContent: button.dataset.testid })),
    );
  new MutationObserver(showIds).observe(view, { subtree: true, childList: true, attributeFilter: ['data-testid'] });
  showIds();

  const list = new RegExp(`x:Name="${view.xName}">[^]*?( *)(<xaml-items-control[^]*?</xaml-items-control>)`);
  const [, indent, text] = list.exec(await pageText);
  markup.textContent = text.replaceAll(`\n${indent}`, '\n');
}
