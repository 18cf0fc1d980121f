import { expect, nextFrame, waitUntil } from '@open-wc/testing';
import { DependencyObject, DependencyProperty, getValueSource, NameScope, observable, Storyboard } from 'xamlet';
import { mount } from '../../templates/test/support.js';

class GradientStop extends DependencyObject {}
const Offset = DependencyProperty.register('Offset', Number, GradientStop, {
  coerce: (_, value) => Math.min(value, 80),
});
const Color = DependencyProperty.register('Color', String, GradientStop, { defaultValue: 'black' });

function pausedAt(time, scope, ...children) {
  const storyboard = new Storyboard(children).begin(scope);
  storyboard.pause();
  storyboard.seek(time);
  return storyboard;
}

describe('a storyboard', () => {
  it('finds a gradient stop by name, however often the name is registered anew', async () => {
    const view = await mount('<p></p>');
    const scope = NameScope.getNameScope(view);
    const storyboard = new Storyboard([
      { targetName: 'Stop', property: Offset, to: 1, duration: 1 },
      { targetName: 'Stop', property: 'Color', to: '#f00', duration: 1 },
    ]);
    for (const isKnown of [false, true]) {
      const stop = new GradientStop();
      expect(scope.has('Stop')).to.equal(isKnown);
      scope.setName('Stop', stop);
      await storyboard.begin(view).finished;
      expect([stop.getValue(Offset), stop.getValue(Color)]).to.eql([1, 'rgb(255, 0, 0)']);
    }
  });

  it('lies over the base value and under coercion, and leaves the latest base when stopped', () => {
    const stop = new GradientStop();
    stop.setValue(Offset, 20);
    const storyboard = pausedAt(500, stop, { property: Offset, to: 100 });
    stop.setValue(Offset, 5);
    expect(stop.getValue(Offset)).to.equal(60);
    expect(getValueSource(stop, Offset)).to.include({ baseValueSource: 'Local', isAnimated: true });
    storyboard.seek(1000);
    expect(stop.getValue(Offset)).to.equal(80);
    storyboard.stop();
    expect(stop.getValue(Offset)).to.equal(5);
  });

  it('animates CSS lengths and colours from what the page shows, and keeps bindings', async () => {
    const model = observable({ Width: '10px' });
    const view = await mount('<p x:Name="Bar" style.width="{Binding Width}" style="color: rgb(0, 0, 200)"></p>', model);
    const { style } = view.names.Bar;
    const storyboard = pausedAt(
      500,
      view,
      { targetName: 'Bar', property: 'style.width', to: '30px' },
      { targetName: 'Bar', property: 'style.color', to: 'rgb(100, 0, 0)' },
    );
    model.Width = '50px';
    expect([style.width, style.color]).to.eql(['20px', 'rgb(50, 0, 100)']);
    storyboard.stop();
    expect([style.width, style.color]).to.eql(['50px', 'rgb(0, 0, 200)']);
  });

  it('takes the timing of the Web Animations API', () => {
    const stop = new GradientStop();
    const timing = {
      delay: 100,
      duration: 100,
      iterations: 2,
      direction: 'alternate',
      easing: 'steps(4)',
      fill: 'none',
    };
    const storyboard = pausedAt(0, stop, { property: Offset, from: 40, to: 80, ...timing });
    const at = (time) => storyboard.seek(time) ?? stop.getValue(Offset);
    expect([50, 130, 210, 400].map(at)).to.eql([0, 50, 70, 0]);
  });

  it('moves with the frames, rests while paused, and finishes when stopped', async () => {
    const stop = new GradientStop();
    const storyboard = new Storyboard([{ property: Offset, to: 80, duration: 1e7 }]).begin(stop);
    await waitUntil(() => stop.getValue(Offset) > 0);
    storyboard.pause();
    storyboard.seek(5e6);
    await nextFrame();
    expect(stop.getValue(Offset)).to.equal(40);
    storyboard.resume();
    await waitUntil(() => stop.getValue(Offset) > 40);
    storyboard.stop();
    await storyboard.finished;
    expect(stop.getValue(Offset)).to.equal(0);
  });

  it('hands a property over to the one that began last', () => {
    const stop = new GradientStop();
    const first = pausedAt(500, stop, { property: Offset, to: 80 });
    pausedAt(500, stop, { property: Offset, to: 0 });
    first.stop();
    expect(stop.getValue(Offset)).to.equal(20);
  });

  it('throws for an unknown name or a value that is no number or colour, and animates nothing', () => {
    const stop = new GradientStop();
    const begin = (wrong) => () => new Storyboard([{ property: Offset, from: 5, to: 9 }, wrong]).begin(stop);
    expect(begin({ targetName: 'Nope', property: Offset, to: 1 })).to.throw('"Nope"');
    expect(begin({ property: Color, to: 'reddish' })).to.throw('"reddish"');
    expect(begin({ property: Offset, to: 'red' })).to.throw();
    expect(stop.getValue(Offset)).to.equal(0);
  });
});
