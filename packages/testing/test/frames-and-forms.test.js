import { expect, fixture } from '@open-wc/testing';
import { auditNames, getByTestId, nameTree, queryByName, reveal, whenSettled } from 'xamlet/testing';

async function frameIn(parent, srcdoc) {
  const frame = Object.assign(parent.ownerDocument.createElement('iframe'), { srcdoc });
  await new Promise((resolve) => parent.appendChild(frame).addEventListener('load', resolve));
  return frame.contentDocument;
}

describe('auditNames with frames', () => {
  it('looks into frames of the same origin, each of which has ids of its own', async () => {
    const box = await fixture('<div><b data-testid="Save"></b></div>');
    const outer = await frameIn(box, '<b data-testid="Save"></b><button></button>');
    const inner = await frameIn(outer.body, '<b data-testid="Save"></b><b data-testid="Save"></b><input>');
    const { duplicates, unnamed } = auditNames(box);
    expect(unnamed).to.have.ordered.members([outer.querySelector('button'), inner.querySelector('input')]);
    expect(duplicates).to.have.length(1);
    expect(duplicates[0].elements).to.have.ordered.members([...inner.querySelectorAll('b')]);
  });

  it('passes over a frame that it may not read', async () => {
    const box = await fixture('<div></div>');
    box.innerHTML = '<iframe sandbox srcdoc="<button></button>"></iframe><input>';
    await new Promise((resolve) => box.firstChild.addEventListener('load', resolve));
    expect(auditNames(box).unnamed).to.have.ordered.members([box.lastChild]);
  });
});

describe('a form with a field named', () => {
  const members = `children parentNode parentElement firstElementChild nextElementSibling getAttribute localName matches
    shadowRoot renderRoot role id isConnected assignedSlot contentDocument updateComplete isUpdatePending`;
  for (const name of members.split(/\s+/)) {
    it(`${name} is walked as any other`, async () => {
      const box = await fixture(`<div><form data-testid="Form"><b data-testid="First">1</b><input name="${name}">
        <b data-testid="Last">2</b></form><form><input name="${name}"></form><b data-testid="After">3</b></div>`);
      expect(nameTree(box)).to.equal('Form\n  First\n  Last\nAfter');
      const { duplicates, unnamed } = auditNames(box);
      expect(duplicates).to.have.length(0);
      expect(unnamed).to.have.ordered.members([...box.querySelectorAll('input')]);
      expect(getByTestId(box, 'Form') === box.firstChild).to.equal(true);
      expect(queryByName(box, 'Missing')).to.equal(null);
      expect((await reveal('Last')).textContent).to.equal('2');
      await whenSettled(box);
    });
  }
});
