/** Whether a click on an element submits a form. */
export const isSubmitter = (element: Element): boolean =>
  /^(submit|image)$/.test((element as HTMLInputElement).type) && !!(element as HTMLButtonElement).form;
