/** An object's id. Zero and below stand for a record that has none yet. */
export const recordIdOf = (object: unknown): unknown =>
  ['Id', 'id', 'ID', '_id']
    .map((name) => (object as Record<string, unknown>)[name])
    .find((id) => id && !((id as number) < 0));
