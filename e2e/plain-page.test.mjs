import assert from 'node:assert/strict';
import { test } from 'node:test';
import { useSite } from './support.mjs';

const PAGE = `<script type="module">
  import { ObservableCollection } from './dist/xamlet.min.js';
  document.querySelector('xaml-view').dataContext = {
    Panels: new ObservableCollection([{ Id: 7, Title: 'Camera' }, { Id: 9, Title: 'Stage' }]),
  };
</script>
<xaml-view>
  <template>
    <xaml-items-control ItemsSource="{Binding Panels}">
      <template>
        <button x:Name="{Binding Id, StringFormat='MenuBtn{0}'}">{Binding Title}</button>
      </template>
    </xaml-items-control>
  </template>
</xaml-view>
`;

// The page's script is inline, which the strict policy forbids.
const site = useSite({ csp: false, pages: { '/page.html': PAGE } });

test('a page of one script and one view names its generated buttons', async (t) => {
  const { page } = await site.open('/page.html', t);
  await page.getByTestId('MenuBtn9').click();
  assert.equal(await page.evaluate(() => globalThis.document.activeElement.textContent), 'Stage');
  assert.deepEqual(await page.getByTestId(/./).allTextContents(), ['Camera', 'Stage']);

  await page.locator('xaml-view').evaluate(({ dataContext: { Panels } }) => {
    Panels.insert(0, { Id: 3, Title: 'Lens' });
    Panels.removeAt(1);
  });
  assert.equal(await page.getByTestId('MenuBtn3').textContent(), 'Lens');
  assert.equal(await page.getByTestId('MenuBtn7').count(), 0);
  assert.equal(await page.getByTestId('MenuBtn9').textContent(), 'Stage');
});
