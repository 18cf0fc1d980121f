import { asComposite } from '@xamlet/binding';
import { formatString } from '@xamlet/features';
import { compileFormat, isDateFormat, isNumericFormat } from '@xamlet/format';
import { messageOf } from '@xamlet/reactive';
import type { DataType } from '../types/data-type.js';

function errorFor(format: string, sample: unknown): string | undefined {
  try {
    formatString(format, Array<unknown>(10).fill(sample), 'en-US');
    return undefined;
  } catch (error) {
    return messageOf(error);
  }
}

/** What is wrong with a format for values of a type, found by trying it on some. */
export function problemWithFormat(
  text: string,
  type: DataType,
  hasSourceType: boolean,
  valueCount = 1,
): string | undefined {
  const format = asComposite(text);
  const malformed = errorFor(format, null);
  if (malformed) return malformed;
  try {
    formatString(format, Array<null>(valueCount).fill(null), 'en-US');
  } catch (error) {
    return messageOf(error);
  }
  const composite = compileFormat(format);
  const specifier = composite.holes[0]?.format;
  const [isForNumbers, isForDates] = [isNumericFormat(composite), isDateFormat(composite)];
  if (!specifier || hasSourceType) return undefined;
  const unfit = `"${specifier}" is no format for a ${type.name}.`;
  switch (type.kind) {
    case 'number':
      if (isForDates) return `${unfit} For epoch milliseconds, add SourceType=Date.`;
      return errorFor(format, 1) && unfit;
    case 'date':
      return (isForNumbers && !/^f$/i.test(specifier)) || errorFor(format, new Date(0))
        ? `${unfit} Try d, or dd.MM.yyyy.`
        : undefined;
    case 'text':
      return `${unfit} If the text stands for a number or a date, add SourceType=${isForNumbers ? 'Number' : 'Date'}.`;
    case 'flag':
      return `${unfit} Use a converter or a trigger.`;
    default:
      return undefined;
  }
}
