/** @typedef {{ id: number | string, title: string, completed: boolean }} TodoRecord */

const isRecord = (value) =>
  (Number.isSafeInteger(value?.id) || typeof value?.id === 'string') &&
  typeof value.title === 'string' &&
  typeof value.completed === 'boolean';

/**
 * Reads the todos in a stored text, as far as it can.
 *
 * @returns {{ records: TodoRecord[], damage?: string }} `damage` says what is wrong with the rest.
 */
export function parseRecords(text) {
  let entries;
  try {
    entries = JSON.parse(text ?? '[]');
  } catch {
    return { records: [], damage: 'they are not valid JSON' };
  }
  if (!Array.isArray(entries)) return { records: [], damage: 'they are not a list' };
  const ids = new Set();
  const records = entries.filter((entry) => isRecord(entry) && !ids.has(`${entry.id}`) && ids.add(`${entry.id}`));
  const bad = entries.length - records.length;
  if (!bad) return { records };
  return { records, damage: `${bad} of ${entries.length} had no id of its own, no title or no completed flag` };
}

const byId = (records) => new Map(records.map((record) => [record.id, record]));
const isSame = (a, b) => a.title === b?.title && a.completed === b?.completed;

/**
 * Joins what this tab and others have each made of the same `base`. A todo that one has changed and the other has
 * deleted stays. Of two new titles for one todo, this tab's is the later.
 *
 * @param {{ base: TodoRecord[], mine: TodoRecord[], theirs: TodoRecord[] }} versions
 * @param {() => number} newId For a todo whose id another tab has taken meanwhile.
 */
export function mergeRecords({ base, mine, theirs }, newId) {
  const [baseById, mineById, theirsById] = [base, mine, theirs].map(byId);
  const kept = theirs.flatMap((their) => {
    const [old, my] = [baseById.get(their.id), mineById.get(their.id)];
    if (!old) return their;
    if (!my) return isSame(their, old) ? [] : their;
    const latest = (key) => (my[key] === old[key] ? their[key] : my[key]);
    return { ...their, title: latest('title'), completed: latest('completed') };
  });
  const added = mine.flatMap((my) => {
    const old = baseById.get(my.id);
    if (theirsById.has(my.id)) return old ? [] : { ...my, id: newId() };
    return isSame(my, old) ? [] : my;
  });
  return [...kept, ...added];
}
