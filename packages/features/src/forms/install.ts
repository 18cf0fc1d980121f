import '../element-state/install.js';
import '../formats/install.js';
import { editingSlot } from '@xamlet/binding';
import { formControlsSlot } from '@xamlet/dom';
import { featureLoaded } from '@xamlet/reactive';
import { followDataErrors } from './data-errors.js';
import { filesSink } from './files.js';
import { listenForEdits } from './listen-for-edits.js';
import { optionsChanged, selectSink } from './select-value.js';
import { SourceWriter } from './source-writer.js';
import { WritingExpression } from './writing-expression.js';

editingSlot.fill({
  createExpression: (plan, target, owner) => new WritingExpression(plan, target, owner),
  createWriter: (expression) => new SourceWriter(expression),
  listen: listenForEdits,
  followDataErrors,
});
formControlsSlot.fill({ selectSink, filesSink, optionsChanged });
featureLoaded('forms');
