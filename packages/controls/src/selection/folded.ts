/** Text as it is compared: without case, accents, or space around it. */
export const folded = (text: string): string => {
  const lower = text.trim().toLowerCase();
  return /^[ -~]*$/.test(lower)
    ? lower
    : lower
        .normalize('NFD')
        .replace(/[\u0300-\u036f]/g, '')
        .normalize();
};
