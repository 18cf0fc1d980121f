import '../formats/install.js';
import '../user-input/install.js';
import { editingSlot, silentSourcesSlot } from '@xamlet/binding';
import { formControlsSlot, writeListenerSlots } from '@xamlet/dom';
import { featureLoaded } from '@xamlet/reactive';
import { editedRowsSlot, keepFocusSlot, rowClassSlots, rowListenerSlots } from '@xamlet/templates';
import { controlEditSlots } from '../user-input/element-keys.js';
import { keepFocus } from '../user-input/keep-focus.js';
import { followGestures } from './commit-on-gesture.js';
import { followDataErrors } from './data-errors.js';
import { areEditedRows } from './edited-rows.js';
import { filesSink } from './files.js';
import { followMove, listenForEdits, listenToControls, takeEdits } from './listen-for-edits.js';
import { optionsChanged, selectSink } from './select-value.js';
import { trackSilent } from './silent-sources.js';
import { keepsTarget } from './source-changes.js';
import { followSubmissions } from './submission.js';
import { edited, sourceReplaced, updateSource } from './take-edit.js';
import { checkWritingTarget, WritingExpression } from './writing-expression.js';

editingSlot.fill({
  checkTarget: checkWritingTarget,
  createExpression: (plan, target, owner) => new WritingExpression(plan, target, owner),
  attached: listenForEdits,
  moved: followMove,
  edited,
  updateSource,
  sourceReplaced,
  keepsTarget,
  followDataErrors,
});
formControlsSlot.fill({ selectSink, filesSink });
rowListenerSlots.fill('select values', optionsChanged);
writeListenerSlots.fill('select values', (element) => element.localName === 'option' && optionsChanged(element));
controlEditSlots.fill('bindings', takeEdits);
rowClassSlots.fill('forms', [WritingExpression]);
keepFocusSlot.fill(keepFocus);
editedRowsSlot.fill(areEditedRows);
silentSourcesSlot.fill(trackSilent);
listenToControls();
followGestures();
followSubmissions();
featureLoaded('forms');
