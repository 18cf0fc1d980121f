import { guarded } from '../tree/guarded.js';
import { isCustom } from './custom-elements.js';

/** Whether a click on an element submits a form. */
export const isSubmitter = (element: Element): boolean =>
  /^(submit|image)$/.test((element as HTMLInputElement).type) && !!(element as HTMLButtonElement).form;

/** Whether a submit event comes from the browser, for a form that must be valid. */
export const isValidated = (event: Event): boolean =>
  event.isTrusted &&
  !guarded(event.target as HTMLFormElement).noValidate &&
  !((event as SubmitEvent).submitter as HTMLButtonElement | null)?.formNoValidate;

/** A form's submit buttons, the default one first. Some libraries' are not among its elements. */
export const submittersOf = (form: HTMLFormElement): Element[] => [
  ...new Set([
    ...[...form.elements].filter(isSubmitter),
    ...[...form.querySelectorAll('[type=submit]')].filter(isCustom),
  ]),
];
