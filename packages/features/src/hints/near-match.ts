/** Edit distance, where swapping two neighbours is one edit. */
export function editDistance(a: string, b: string): number {
  const rows: number[][] = [];
  for (let i = 0; i <= a.length; i++) {
    const row = [i];
    rows.push(row);
    for (let j = 1; j <= b.length; j++) {
      const substitution = a[i - 1] === b[j - 1] ? 0 : 1;
      row[j] = i ? Math.min(row[j - 1] + 1, rows[i - 1][j] + 1, rows[i - 1][j - 1] + substitution) : j;
      if (i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1]) {
        row[j] = Math.min(row[j], rows[i - 2][j - 2] + 1);
      }
    }
  }
  return rows[a.length][b.length];
}

/** The candidates that `name` may be a slip for, best first. Case counts for nothing. */
export function nearMatches(name: string, candidates: Iterable<string>): string[] {
  const limit = name.length > 4 ? 2 : 1;
  return [...new Set(candidates)]
    .filter((text) => text !== name && text.length < 200 && Math.abs(text.length - name.length) <= limit)
    .map((text) => ({ text, edits: editDistance(name.toLowerCase(), text.toLowerCase()) }))
    .filter(({ edits }) => edits <= limit && edits < name.length)
    .sort((a, b) => a.edits - b.edits)
    .map(({ text }) => text);
}
