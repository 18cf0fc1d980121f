import ko from 'knockout';

const markup = `<table><tbody data-bind="foreach: rows"><tr data-bind="css: { selected: selected }"><td data-bind="text: id"></td><td><a data-bind="text: label"></a></td><td><button data-bind="attr: { 'data-testid': 'Remove' + id }"></button></td></tr></tbody></table>`;

export default function start(root) {
  root.innerHTML = markup;
  const rows = ko.observableArray();
  const toRows = (items) =>
    items.map(({ id, label }) => ({ id, label: ko.observable(label), selected: ko.observable(false) }));
  let selected;
  ko.applyBindings({ rows }, root);

  return {
    append: (items) => rows.push(...toRows(items)),
    replace: (items) => rows(toRows(items)),
    clear: () => rows([]),
    update() {
      for (let index = 0, all = rows(); index < all.length; index += 10) all[index].label(`${all[index].label()} !!!`);
    },
    select(index) {
      selected?.selected(false);
      selected = rows()[index];
      selected.selected(true);
    },
    swap(low, high) {
      const all = rows();
      [all[low], all[high]] = [all[high], all[low]];
      rows.valueHasMutated();
    },
    remove: (index) => rows.splice(index, 1),
  };
}
