import { textListenerSlot } from '@xamlet/dom';
import { getValue } from '@xamlet/properties';
import { featureLoaded } from '@xamlet/reactive';
import {
  instanceOf,
  ItemsSourceProperty,
  recoverySlot,
  refreshItems,
  rowListenerSlots,
  type PlacedRows,
} from '@xamlet/templates';
import { fillTemplates, showLightDom } from '../elements/rendered-host.js';
import { checkCopiedHost } from './copied-ids.js';
import { dropCopies } from './copies.js';
import { isKept, keepHost } from './kept-hosts.js';
import { noteControl } from './lost-attributes.js';
import { endOfView } from './marks.js';
import { restoreRows } from './moved-rows.js';
import { restoreText } from './rewritten-text.js';
import { restoreView } from './views.js';
import { watchOf } from './watches.js';

function prepare(host: Element): void {
  // What a template has made is as the parser made it.
  if (instanceOf(host)) return;
  noteControl(host);
  showLightDom(host);
  fillTemplates(host);
}

function clearCopy(host: Element): void {
  watchOf(host);
  if (dropCopies(host)) checkCopiedHost(host);
}

function keep(host: Element, panel: Element, remake: (isSame: boolean) => void, isView = false): void {
  if (isKept(panel)) return;
  clearCopy(panel);
  keepHost(host, panel, remake, isView);
}

function keepView(view: Element): Node | null {
  keep(view, view, (isSame) => restoreView(view, isSame), true);
  return endOfView(view);
}

/** What is inside a template is made anew with that, and a control's part is dropped whole. */
const standsAlone = (host: Element, panel: Element): boolean => panel === host && !instanceOf(host);

function updateRows(list: PlacedRows, isWhole: boolean, update: () => void): void {
  const { host, panel } = list;
  const run = (): void => {
    restoreText(panel);
    restoreRows(list, isWhole);
    if (standsAlone(host, panel) && !isKept(host) && getValue(host, ItemsSourceProperty))
      keep(host, panel, () => refreshItems(host));
    update();
  };
  const watch = watchOf(host);
  if (watch) watch.unheard(run);
  else run();
}

recoverySlot.fill({
  prepare,
  dropCopies: clearCopy,
  keepView,
  keep: (host, panel, remake) => standsAlone(host, panel) && keep(host, panel, remake),
  updateRows,
});

textListenerSlot.fill((text) => {
  const instance = instanceOf(text);
  if (instance?.isNew) return;
  if (instance?.presenter && !text.parentNode) watchOf(instance.presenter.host)?.catchUp();
  restoreText(text);
});

// What x:Load loads stands between texts, which must be in their places.
rowListenerSlots.fill('recovery', restoreText);

featureLoaded('recovery');
