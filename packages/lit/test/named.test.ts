import { expect, fixture } from '@open-wc/testing';
import { html, nothing } from 'lit';
import { dependencyProperty, FrameworkElement, NameProperty, named, setValue, xName } from 'xamlet';

class EditorPart extends FrameworkElement {
  @dependencyProperty({ affectsRender: true }) accessor isOpen = false;
  @named() accessor save: HTMLButtonElement | null = null;
  @named() accessor note: HTMLElement | null = null;
  @named('Cancel-2') accessor cancel: HTMLButtonElement | null = null;
  atFirstUpdate: unknown;

  override firstUpdated(): void {
    this.atFirstUpdate = this.save;
  }

  override render(): unknown {
    return html`<button ${xName('Save')}></button
      ><i ${xName('note')}></i> ${this.isOpen ? html`<button id="cancel" ${xName('Cancel-2')}></button>` : nothing}`;
  }
}
customElements.define('editor-part', EditorPart);

describe('@named()', () => {
  it("gives each instance its own element, by the accessor's name, from the first update on", async () => {
    for (const part of [
      await fixture<EditorPart>('<editor-part></editor-part>'),
      await fixture<EditorPart>('<editor-part></editor-part>'),
    ]) {
      expect(part.save).to.equal(part.shadowRoot!.querySelector('button'));
      expect(part.atFirstUpdate).to.equal(part.save);
      expect(part.note).to.equal(part.shadowRoot!.querySelector('i'));
    }
  });

  it('follows an element that comes and goes', async () => {
    const part = await fixture<EditorPart>('<editor-part></editor-part>');
    for (const isOpen of [true, false, true]) {
      part.isOpen = isOpen;
      await part.updateComplete;
      expect(part.cancel).to.equal(part.shadowRoot!.querySelector('#cancel'));
      expect(!!part.cancel).to.equal(isOpen);
    }
  });

  it('does not look in the page, and cannot be set', async () => {
    const host = await fixture('<div><b></b><editor-part></editor-part></div>');
    setValue(host.firstChild!, NameProperty, 'Cancel-2');
    const part = host.lastChild as EditorPart;
    expect(part.cancel).to.equal(null);
    expect(() => (part.save = null)).to.throw('"save" is found by its name');
  });
});
