// For the contenders that have no formats of their own.
export const day = new Intl.DateTimeFormat('en-US');
export const money = new Intl.NumberFormat('en-US', { style: 'currency', currency: 'USD' });
