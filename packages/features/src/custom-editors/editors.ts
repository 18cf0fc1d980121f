import { itemsOf } from '@xamlet/data';
import { inputText, isTextBox, writeCustom, type CustomEditors, type Members } from '@xamlet/dom';
import { storeOf } from '@xamlet/properties';
import { ancestorsOf } from '../forms/ancestors.js';
import { editedBindingsOn } from '../forms/take-edit.js';
import { CustomEditor } from './custom-editor.js';
import { isLooping } from './loops.js';
import { isChooser } from './options.js';

const editors = new WeakMap<object, Map<string, CustomEditor>>();

const editorOf = (element: object, name: string): CustomEditor | undefined => editors.get(element)?.get(name);

function hearChangeEvent({ type, currentTarget }: Event): void {
  for (const binding of editedBindingsOn(currentTarget as Element))
    if (binding.plan.options.changeEvent === type) editorOf(currentTarget!, binding.plan.editor!.name)?.take(binding);
}

export const customEditors: CustomEditors = {
  convert(value, element, name, culture) {
    if (name !== 'value') return undefined;
    const { value: held, multiple } = element as Members;
    if (isTextBox(element) && typeof held === 'string') return inputText(value, element, culture) ?? '';
    if (!isChooser(element)) return undefined;
    return multiple ? [...(itemsOf(value) ?? (value === null || value === undefined ? [] : [value]))] : (value ?? '');
  },

  write(element, name, value) {
    const editor = editorOf(element, name);
    if (editor) return editor.write(value);
    writeCustom(element, name, value);
    editors.get(element)?.forEach((other) => other.limitsChanged());
    if (name === 'value') for (const node of ancestorsOf(element)) editorOf(node, 'value')?.optionsChanged();
  },

  listen(expression) {
    const element = expression.target as Members;
    const { editor, options } = expression.plan;
    const own = editors.get(element) ?? new Map<string, CustomEditor>();
    editors.set(element, own);
    if (options.changeEvent) element.addEventListener(options.changeEvent, hearChangeEvent);
    // Its editor finds the binding in the store.
    storeOf(element);
    expression.enterStore();
    if (own.has(editor!.name)) return;
    own.set(editor!.name, new CustomEditor(element, editor!.name));
    expression.showEffective();
  },

  read: (element, name) => editorOf(element, name)!.read(),

  // An element that is given a number writes it with a point, in every culture.
  cultureOfText: (text, element) =>
    [...(editors.get(element)?.values() ?? [])].some(({ lastGiven }) => typeof lastGiven === 'number') &&
    /^-?\d*\.\d*$/.test(text)
      ? ''
      : undefined,

  isLooping,
};
