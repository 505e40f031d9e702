import { TOKEN, evaluate } from './expression';
import { formatNumber, sum, withUnit } from './numbers';

/** One line of working: `formula = numbers = result`. */
export interface Step {
  formula: string;
  numbers?: string;
  result: string;
}

/** A number with the steps that led to it. */
export interface Worked {
  value: number;
  steps: Step[];
}
/** A number, with or without its working. */
export type Amount = number | Worked;

export const valueOf = (amount: Amount): number => (typeof amount === 'number' ? amount : amount.value);

/** The steps behind several amounts, each step once. */
export function stepsOf(...amounts: (Amount | undefined)[]): Step[] {
  const steps = amounts.flatMap((amount) => (typeof amount === 'object' ? amount.steps : []));
  return [...new Map(steps.map((step) => [`${step.formula}|${step.numbers}|${step.result}`, step])).values()];
}

const term = (value: number): string => (value < 0 ? `(${formatNumber(value)})` : formatNumber(value));

/**
 * Computes a formula from its printed form, so that the working cannot differ from the result:
 * `formula('P = c × T × √(B × L / 8)', { c, T, B, L }, 'kg')`. Worked symbols bring their own steps.
 */
export function formula(equation: string, symbols: Record<string, Amount>, unit = ''): Worked {
  const expression = equation.slice(equation.lastIndexOf('=') + 1).trim();
  const values = new Map(Object.entries(symbols).map(([symbol, amount]) => [symbol, valueOf(amount)]));
  const value = evaluate(expression, values);
  const numbers = expression.replace(TOKEN, (token) => {
    const known = values.get(token);
    return known === undefined ? token : term(known);
  });
  const step = { formula: equation, numbers, result: withUnit(formatNumber(value), unit) };
  return { value, steps: [...stepsOf(...Object.values(symbols)), step] };
}

/** An amount from a table, the text or a solver, with words on where it comes from and what it rests on. */
export function stated(source: string, value: number, unit = '', ...from: Amount[]): Worked {
  return {
    value,
    steps: [...stepsOf(...from), { formula: source, result: withUnit(formatNumber(value), unit) }],
  };
}

export function total(what: string, terms: readonly Amount[], unit = ''): Worked {
  const values = terms.map(valueOf);
  const value = sum(values);
  const result = withUnit(formatNumber(value), unit);
  const numbers = values.length > 1 ? { numbers: values.map(term).join(' + ') } : {};
  return { value, steps: [...stepsOf(...terms), { formula: what, ...numbers, result }] };
}

// One getter for all, since a new one for each value is slow. It is each value's own, so that a copy has the steps.
class Explained implements Worked {
  static readonly #STEPS = {
    enumerable: true,
    get(this: Explained) {
      return this.#work().steps;
    },
  };
  declare readonly steps: Worked['steps'];
  readonly #work: () => Worked;

  constructor(
    readonly value: number,
    work: () => Worked,
  ) {
    this.#work = work;
    Object.defineProperty(this, 'steps', Explained.#STEPS);
  }
}

/** A value whose working is written out only if it is asked for. A search tries thousands and shows one. */
export const explained = (value: number, work: () => Worked): Worked => new Explained(value, work);
