import { expect } from '@open-wc/testing';
import { failOnDiagnostics, watchDiagnostics } from 'xamlet/testing';
import { mount, recordDiagnostics } from '../../templates/test/support.js';

const mountTypo = () => mount('<p>{Binding Titel}</p>', { Title: 'Camera' });

/** Hooks that the test calls itself, in place of a runner. */
function manualHooks() {
  const hooks = { beforeEach: (hook) => (hooks.before = hook), afterEach: (hook) => (hooks.after = hook) };
  return hooks;
}

describe('watching diagnostics', () => {
  recordDiagnostics();

  it('throws with the message of each, even one that the console has shown before', async () => {
    await mountTypo();
    const watch = watchDiagnostics();
    watch.assertNone();
    await mountTypo();
    expect(() => watch.assertNone()).to.throw(/path-error: .*Titel.*Title/);
    watch.stop();
    await mountTypo();
    expect(watch.take()).to.be.empty;
  });

  it('lets a test take those that it expects, and keeps the others', async () => {
    const watch = watchDiagnostics();
    await mountTypo();
    await mount('<p title="{Bindng A}"></p>');
    watch.stop();
    expect(watch.take('path-error').map(({ path }) => path)).to.deep.equal(['Titel']);
    expect(watch.take().map(({ code }) => code)).to.deep.equal(['markup-error']);
  });

  it('fails the test that raised one, and not the next', async () => {
    const hooks = manualHooks();
    failOnDiagnostics(hooks);
    hooks.before();
    await mountTypo();
    expect(() => hooks.after()).to.throw('Titel');
    hooks.before();
    expect(() => hooks.after()).not.to.throw();
  });

  it("hands the failure to Mocha's hook, so that the remaining tests run", async () => {
    const hooks = manualHooks();
    const errors = [];
    failOnDiagnostics(hooks);
    hooks.before();
    await mountTypo();
    hooks.after.call({ test: { error: (error) => errors.push(error.message) } });
    expect(errors.join()).to.contain('Titel');
  });

  it('says so when the runner has no hooks', () => {
    expect(() => failOnDiagnostics({})).to.throw(TypeError, 'no beforeEach and afterEach');
  });
});
