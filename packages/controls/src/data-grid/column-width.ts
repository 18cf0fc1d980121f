import { supportsCss } from '@xamlet/features';

/** A CSS length, or a share of the room that is left. */
export type ColumnWidth = { readonly length: string } | { readonly share: number };

/** Undefined for what is no width. */
export function parseWidth(width: unknown): ColumnWidth | undefined {
  const text = String(width ?? '*').trim();
  const [, number, unit] = /^(\d*\.?\d+)?(\*|%|[a-z]*)$/i.exec(text) ?? [];
  if (unit === '*' || /^(auto|sizeto(cells|header))?$/i.test(text)) return { share: Number(number ?? 1) };
  if (!number) return undefined;
  const length = unit === '%' ? `${number}cqi` : number + (unit || 'px');
  return supportsCss('width', length) ? { length } : undefined;
}
