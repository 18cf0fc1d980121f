/** Types, ticks and clicks in a page of real rows, with the browser's own input, and checks the result of each. */
export async function checkInput({ call, find }) {
  const rows = await call('show', 10);
  const index = rows.findLastIndex(({ paid }) => !paid);
  const { id, customer } = rows[index];

  const field = find(`Order${id}.Customer`);
  await field.press('End');
  await field.pressSequentially(' Ltd');
  await call('checkInput', ['edit', index, { customer: `${customer} Ltd` }]);

  for (const paid of [true, false]) {
    await find(`Order${id}`).getByRole('checkbox').click();
    await call('checkInput', ['edit', index, { paid }]);
  }

  await find(`Order${id}.Remove`).click();
  await call('checkInput', ['remove', index]);
}
