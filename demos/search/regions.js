const LETTERS = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'];
const names = new Intl.DisplayNames('en', { type: 'region', fallback: 'none' });

/** The regions that the browser has names for, less former codes and those set aside for private use. */
const regions = LETTERS.flatMap((first) => LETTERS.map((second) => first + second))
  .filter((code) => names.of(code) && new Intl.Locale(`und-${code}`).region === code && !/^(QO|X[AB]|ZZ)$/.test(code))
  .map((code) => ({ code, name: names.of(code) }))
  .sort((a, b) => a.name.localeCompare(b.name, 'en'));

/** Without case or accents. It keeps the length of a name, so that positions carry over. */
const fold = (text) => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

/** @typedef {ReturnType<typeof findRegions>[number]} Match */

/** The regions whose name holds the text, each split around it. */
export function findRegions(text) {
  const wanted = fold(text);
  return regions.flatMap(({ code, name }) => {
    const start = fold(name).indexOf(wanted);
    const end = start + wanted.length;
    return start < 0
      ? []
      : { Code: code, Before: name.slice(0, start), Hit: name.slice(start, end), After: name.slice(end) };
  });
}
