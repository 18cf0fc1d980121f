/** What a combo box uses of `ElementInternals`. */
export type FormInternals = Pick<
  ElementInternals,
  'form' | 'labels' | 'validity' | 'validationMessage' | 'setFormValue' | 'setValidity'
>;

/** For a test runner's DOM, whose forms know no custom elements. A field that is in no page keeps the validity. */
function standIn(element: HTMLElement): FormInternals {
  const field = document.createElement('input');
  return {
    get form() {
      return element.closest('form');
    },
    get labels() {
      const labels = [...(element.getRootNode() as ParentNode).querySelectorAll('label')];
      const isOwn = (label: HTMLLabelElement): boolean =>
        label.htmlFor ? label.htmlFor === element.id : label.contains(element);
      return labels.filter(isOwn) as unknown as NodeList;
    },
    get validity() {
      return field.validity;
    },
    get validationMessage() {
      return field.validationMessage;
    },
    setFormValue(): void {},
    setValidity({ valueMissing, customError } = {}, message = ''): void {
      field.required = !!valueMissing;
      field.setCustomValidity(customError ? message : '');
    },
  };
}

export function internalsOf(element: HTMLElement): FormInternals {
  const internals = element.attachInternals?.() as Partial<ElementInternals> | undefined;
  return internals?.setFormValue ? (internals as ElementInternals) : standIn(element);
}
