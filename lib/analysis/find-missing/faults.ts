import { missingLetter } from '../../find-missing/lookup';

/** Why an input is not valid. Without an index, the whole array is at fault. */
export type Fault =
  | { readonly kind: 'notArray' | 'tooShort' | 'nothingMissing'; readonly index?: undefined }
  | { readonly kind: 'notLetter'; readonly index: number; readonly letter: string }
  | {
      readonly kind: 'repeated' | 'outOfOrder' | 'wideGap' | 'secondGap';
      readonly index: number;
      readonly letter: string;
      readonly previous: string;
    };

function isLetter(value: unknown): value is string {
  return typeof value === 'string' && /^[a-z]$/.test(value);
}

/** The letters among the values, in lower case. */
export function lettersIn(values: unknown): string[] {
  const items: readonly unknown[] = Array.isArray(values) ? values : [];
  return items.flatMap((item) => (typeof item === 'string' && /^[a-zA-Z]$/.test(item) ? item.toLowerCase() : []));
}

/** The table decides whether an input is valid. The rest only explains why one is not. */
export function faultsOf(input: unknown): Fault[] {
  if (missingLetter(input) !== undefined) return [];
  if (!Array.isArray(input)) return [{ kind: 'notArray' }];
  const values: readonly unknown[] = input;
  if (!values.every(isLetter)) {
    return values.flatMap((value, index) => (isLetter(value) ? [] : { kind: 'notLetter', index, letter: show(value) }));
  }
  const steps = values.slice(1, 28).map((letter, i) => {
    const previous = values[i] ?? letter;
    return { index: i + 1, letter, previous, size: letter.charCodeAt(0) - previous.charCodeAt(0) };
  });
  const back = steps.find(({ size }) => size <= 0);
  if (back) {
    const { index, letter, previous } = back;
    return [{ kind: values.indexOf(letter) < index ? 'repeated' : 'outOfOrder', index, letter, previous }];
  }
  const gap = steps.filter(({ size }) => size > 1).find(({ size }, nth) => size > 2 || nth > 0);
  if (!gap) return [{ kind: values.length < 2 ? 'tooShort' : 'nothingMissing' }];
  return [
    { kind: gap.size > 2 ? 'wideGap' : 'secondGap', index: gap.index, letter: gap.letter, previous: gap.previous },
  ];
}

function show(value: unknown): string {
  if (typeof value === 'string') return `'${value.length > 20 ? `${value.slice(0, 20)}…` : value}'`;
  if (typeof value === 'object' && value) return Array.isArray(value) ? '[…]' : '{…}';
  return String(value);
}
