import { expect, fixture, waitUntil } from '@open-wc/testing';
import { mount, testIds } from '../../templates/test/support.js';

const sizeOf = (element) => ['width', 'height'].map((side) => Math.round(element.getBoundingClientRect()[side]));
const CONTENT = '<div style="width:100px;height:50px"></div>';

describe('xaml-viewbox', () => {
  for (const [attributes, size] of [
    ['', [300, 150]],
    ['stretch="UniformToFill"', [400, 200]],
    ['stretch="Fill"', [300, 200]],
    ['stretch="None"', [100, 50]],
    ['stretch-direction="DownOnly"', [100, 50]],
  ]) {
    it(`fits 100 × 50 into 300 × 200 as ${size.join(' × ')} with ${attributes || 'its defaults'}`, async () => {
      const box = await fixture(
        `<xaml-viewbox style="width:300px;height:200px" ${attributes}>${CONTENT}</xaml-viewbox>`,
      );
      expect(sizeOf(box.firstChild)).to.eql(size);
    });
  }

  it('takes its height from its content, and follows both sizes', async () => {
    const box = await fixture(`<xaml-viewbox style="width:50px">${CONTENT}</xaml-viewbox>`);
    expect([sizeOf(box), sizeOf(box.firstChild)]).to.eql([
      [50, 25],
      [50, 25],
    ]);
    box.style.width = '400px';
    box.firstChild.style.height = '25px';
    await waitUntil(() => `${sizeOf(box.firstChild)}` === '400,100', 'it did not fit again', { timeout: 10_000 });
    expect(sizeOf(box)).to.eql([400, 100]);
  });

  it('leaves its content in the page’s scope and DataContext', async () => {
    const view = await mount(
      `<xaml-viewbox x:Name="Box"><b x:Name="Dial">{Binding Speed}</b></xaml-viewbox><i>{Binding localName, ElementName=Dial}</i>`,
      { Speed: 30 },
    );
    expect([view.names.Dial.textContent, view.querySelector('i').textContent, testIds(view)]).to.eql([
      '30',
      'b',
      ['Box', 'Dial'],
    ]);
  });
});
