export default function start(root) {
  root.innerHTML = '<table><tbody></tbody></table>';
  const body = root.querySelector('tbody');
  const template = document.createElement('template');
  template.innerHTML = '<tr><td> </td><td><a> </a></td><td><button></button></td></tr>';
  const prototype = template.content.firstChild;
  let rows = [];
  let selected;

  function append(items) {
    for (const { id, label } of items) {
      const element = document.importNode(prototype, true);
      const first = element.firstChild;
      const text = first.nextSibling.firstChild.firstChild;
      first.firstChild.data = id;
      text.data = label;
      element.lastChild.firstChild.setAttribute('data-testid', `Remove${id}`);
      rows.push({ id, label, element, text });
      body.appendChild(element);
    }
  }

  function clear() {
    body.textContent = '';
    rows = [];
    selected = undefined;
  }

  return {
    append,
    clear,
    replace(items) {
      clear();
      append(items);
    },
    update() {
      for (let index = 0; index < rows.length; index += 10) rows[index].text.data = rows[index].label += ' !!!';
    },
    select(index) {
      if (selected) selected.element.className = '';
      selected = rows[index];
      selected.element.className = 'selected';
    },
    swap(low, high) {
      const [first, second] = [rows[low], rows[high]];
      const after = second.element.nextSibling;
      body.insertBefore(second.element, first.element);
      body.insertBefore(first.element, after);
      rows[low] = second;
      rows[high] = first;
    },
    remove(index) {
      rows.splice(index, 1)[0].element.remove();
    },
  };
}
