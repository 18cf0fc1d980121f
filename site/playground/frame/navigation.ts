import { send } from './send.js';

function followLink(event: MouseEvent): void {
  const link = event.composedPath().find((node) => node instanceof HTMLAnchorElement);
  const address = link?.getAttribute('href');
  if (event.defaultPrevented || address == null) return;
  event.preventDefault();
  if (address.startsWith('#')) location.hash = address;
  else send('log', `The link to ${address} would leave the page, so the playground did not follow it.`);
}

function submitForm(event: SubmitEvent): void {
  const method = event.submitter?.getAttribute('formmethod') ?? (event.target as Element).getAttribute('method');
  if (event.defaultPrevented || method?.toLowerCase() === 'dialog') return;
  event.preventDefault();
  send('log', 'The form would leave the page, so the playground did not send it.');
}

/** Keeps a link or a form that nothing handles from replacing the result with an error page. */
export function stayOnPage(): void {
  addEventListener('click', followLink);
  addEventListener('submit', submitForm);
}
