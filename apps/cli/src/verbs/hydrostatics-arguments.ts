import type { Point } from '@riverworthy/hydrostatics';
import { InvalidArgumentError } from 'commander';

const DECIMAL = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i;
const MOST_VALUES = 100_000;
const FARTHEST = 1e4;

function numbersIn(typed: string, separator: string, expected: string): number[] {
  const parts = typed.split(separator).map((part) => part.trim());
  if (parts.every((part) => DECIMAL.test(part) && Number.isFinite(Number(part)))) return parts.map(Number);
  throw new InvalidArgumentError(`Expected ${expected}.`);
}

export const numberArgument = (expected: string, allows: (value: number) => boolean) => (typed: string) => {
  const [value, ...more] = numbersIn(typed, ':', expected);
  if (more.length || !allows(value)) throw new InvalidArgumentError(`Expected ${expected}.`);
  return value;
};

export function pointArgument(typed: string): Point {
  const expected = 'three numbers in metres as X,Y,Z, such as 24.3,0,2.6';
  const numbers = numbersIn(typed, ',', expected);
  if (numbers.length !== 3 || numbers.some((value) => Math.abs(value) > FARTHEST))
    throw new InvalidArgumentError(`Expected ${expected}.`);
  return [numbers[0], numbers[1], numbers[2]];
}

/** One number, or FROM:TO:STEP with TO included when a step lands on it. */
export const seriesArgument = (what: string, allows: (value: number) => boolean) => (typed: string) => {
  const expected = `${what}, as one number or as FROM:TO:STEP`;
  const numbers = numbersIn(typed, ':', expected);
  const [from, to = from, step = 1] = numbers;
  if (![1, 3].includes(numbers.length) || !allows(from) || !allows(to))
    throw new InvalidArgumentError(`Expected ${expected}.`);
  if (step <= 0) throw new InvalidArgumentError('STEP must be above zero.');
  if (to < from) throw new InvalidArgumentError('FROM must not be above TO.');
  const length = Math.floor((to - from) / step + 1e-9) + 1;
  if (length > MOST_VALUES)
    throw new InvalidArgumentError(`That makes more than ${MOST_VALUES} values. Take a longer STEP.`);
  // Rounding keeps three steps of 0.1 at 0.3.
  return Array.from({ length }, (_, i) => Number((from + i * step).toFixed(9)) + 0);
};
