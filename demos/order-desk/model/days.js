/** The local midnight that is some days after a date. */
export const addDays = (date, days) => new Date(date.getFullYear(), date.getMonth(), date.getDate() + days);

export const TODAY = addDays(new Date(), 0);
