import { roundDown, roundUp } from './numbers';

const DEGREE = Math.PI / 180;

// Angles are in degrees, as everywhere in the product.
const FUNCTIONS: Record<string, (...values: number[]) => number> = {
  '√': Math.sqrt,
  ln: Math.log,
  exp: Math.exp,
  abs: Math.abs,
  min: Math.min,
  max: Math.max,
  ceil: roundUp,
  floor: roundDown,
  round: Math.round,
  sin: (angle) => Math.sin(angle * DEGREE),
  cos: (angle) => Math.cos(angle * DEGREE),
  tan: (angle) => Math.tan(angle * DEGREE),
  asin: (ratio) => Math.asin(ratio) / DEGREE,
  atan: (ratio) => Math.atan(ratio) / DEGREE,
};

export const TOKEN = /\d+(?:\.\d+)?(?:e-?\d+)?|[\p{L}∇][\p{L}\d_′]*|\S/gu;

/** Evaluates arithmetic as it is printed: `+ − × / ^ √`, brackets and the functions above. */
export function evaluate(expression: string, symbols: ReadonlyMap<string, number>): number {
  const tokens = expression.match(TOKEN) ?? [];
  let at = 0;

  const take = (...wanted: string[]): boolean => wanted.includes(tokens[at]) && ++at > 0;
  const unexpected = () => new Error(`Unexpected ${tokens[at] ?? 'end'} in the formula ${expression}`);

  function bracketed(): number[] {
    if (!take('(')) throw unexpected();
    const values = [sum()];
    while (take(',')) values.push(sum());
    if (!take(')')) throw unexpected();
    return values;
  }

  function atom(): number {
    const token = tokens[at] ?? '';
    if (token === '(') return bracketed()[0];
    if (Object.hasOwn(FUNCTIONS, token) && take(token)) return FUNCTIONS[token](...bracketed());
    const value = /^\d/.test(token) ? Number(token) : symbols.get(token);
    if (value === undefined) throw unexpected();
    at++;
    return value;
  }

  function power(): number {
    if (take('−', '-')) return -power();
    const base = atom();
    return take('^') ? base ** power() : base;
  }

  function product(): number {
    let value = power();
    for (;;) {
      if (take('×')) value *= power();
      else if (take('/')) value /= power();
      else return value;
    }
  }

  function sum(): number {
    let value = product();
    for (;;) {
      if (take('+')) value += product();
      else if (take('−', '-')) value -= product();
      else return value;
    }
  }

  const value = sum();
  if (at < tokens.length) throw unexpected();
  return value;
}
