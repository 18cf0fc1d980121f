/** WebDriver's code points for the keys that have names. */
const keyCodes = {
  Backspace: 0xe003,
  Tab: 0xe004,
  Enter: 0xe006,
  Shift: 0xe008,
  Control: 0xe009,
  Alt: 0xe00a,
  Escape: 0xe00c,
  Space: 0x20,
  PageUp: 0xe00e,
  PageDown: 0xe00f,
  End: 0xe010,
  Home: 0xe011,
  ArrowLeft: 0xe012,
  ArrowUp: 0xe013,
  ArrowRight: 0xe014,
  ArrowDown: 0xe015,
  Insert: 0xe016,
  Delete: 0xe017,
  Meta: 0xe03d,
  ...Object.fromEntries(Array.from({ length: 12 }, (_, i) => [`F${i + 1}`, 0xe031 + i])),
};

function keyValue(key) {
  if (Object.hasOwn(keyCodes, key)) return String.fromCharCode(keyCodes[key]);
  return /^(?:Key|Digit)(.)$/.exec(key)?.[1].toLowerCase() ?? key;
}

/**
 * Gives a WebDriver launcher the keyboard and mouse of a Puppeteer page. The stock `sendKeys` for WebDriver holds all
 * keys of a text down at once, and has no `down` or `up`.
 */
export function withPuppeteerInput(launcher) {
  const send = (keys, ...types) => {
    const actions = keys.flatMap((value) => types.map((type) => ({ type, value })));
    return launcher.driver.performActions([{ type: 'key', id: 'keyboard', actions }]);
  };
  const getPage = (session) => ({
    keyboard: {
      async type(text) {
        for (const run of text.match(/[A-Z]+|[^A-Z]+/g) ?? []) {
          // WebKit's driver types a capital as a small letter, unless Shift is down.
          const shift = /[A-Z]/.test(run) ? [keyValue('Shift')] : [];
          if (shift.length) await send(shift, 'keyDown');
          await send([...run], 'keyDown', 'keyUp');
          if (shift.length) await send(shift, 'keyUp');
        }
      },
      press: (key) => send([keyValue(key)], 'keyDown', 'keyUp'),
      down: (key) => send([keyValue(key)], 'keyDown'),
      up: (key) => send([keyValue(key)], 'keyUp'),
    },
    mouse: {
      move: (x, y) => launcher.sendMouseMove(session, x, y),
      click: (x, y, { button }) => launcher.sendMouseClick(session, x, y, button),
      down: ({ button }) => launcher.sendMouseDown(session, button),
      up: ({ button }) => launcher.sendMouseUp(session, button),
      reset: () => launcher.driver.releaseActions(),
    },
  });
  return Object.assign(launcher, { type: 'puppeteer', getPage });
}
