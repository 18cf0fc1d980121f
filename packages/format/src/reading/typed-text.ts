/** Evens out what keyboards and cultures spell differently: digits, wide forms, minus signs, spaces and direction marks. */
export function normalize(text: string): string {
  return text
    .replace(/\p{Cf}/gu, '')
    .replace(/[\uff01-\uff5e\uffe0-\uffe6]/g, (wide) => wide.normalize('NFKC'))
    .replace(/\s+/g, ' ')
    .replaceAll('\u2212', '-')
    .replace(/\p{Nd}/gu, (digit) => {
      // Unicode keeps the digits of each script in order, from zero.
      let value = 0;
      while (/\p{Nd}/u.test(String.fromCodePoint(digit.codePointAt(0)! - value - 1))) value++;
      return `${value % 10}`;
    })
    .trim();
}
