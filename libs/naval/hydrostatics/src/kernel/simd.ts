// Spells WebAssembly text for arithmetic on two doubles at once. `$name` on its own stands for a local variable.

/** An expression whose value is two doubles, or two masks. */
export type Lanes = string;
export type Vector = readonly Lanes[];

const chain =
  (instruction: string) =>
  (...operands: Lanes[]): Lanes =>
    operands.reduce((left, right) => `(${instruction} ${left} ${right})`);

export const add = chain('f64x2.add');
export const sub = chain('f64x2.sub');
export const mul = chain('f64x2.mul');
export const div = chain('f64x2.div');
export const less = chain('f64x2.lt');
export const and = chain('v128.and');
export const or = chain('v128.or');
export const xor = chain('v128.xor');
export const andNot = chain('v128.andnot');

export const both = (value: number | '-0'): Lanes => `(v128.const f64x2 ${value} ${value})`;
export const dot = (a: Vector, b: Vector): Lanes => add(...a.map((each, k) => mul(each, b[k])));
export const load = (address: string, index: number): Lanes => `(v128.load offset=${16 * index} ${address})`;
export const lane = (value: Lanes, index: 0 | 1): string => `(f64x2.extract_lane ${index} ${value})`;

/** The statements of one function, in order. */
export class Body {
  private readonly locals: string[] = [];
  private readonly statements: string[] = [];

  /** Works a value out once, here. */
  keep = (value: Lanes): Lanes => {
    const name = `$v${this.locals.length}`;
    this.locals.push(`(local ${name} v128)`);
    this.emit(`(local.set ${name} ${value})`);
    return name;
  };

  emit(statement: string): void {
    this.statements.push(statement);
  }

  addTo(sum: Lanes, value: Lanes): void {
    this.emit(`(local.set ${sum} ${add(sum, value)})`);
  }

  /** A branch to the label starts the statements of `inside` again. */
  loop(label: string, inside: () => void): void {
    this.emit(`(loop ${label}`);
    inside();
    this.emit(')');
  }

  when(condition: string, inside: () => void): void {
    this.emit(`(if ${condition} (then`);
    inside();
    this.emit('))');
  }

  get text(): string {
    const read = /(?<!(?:local\.set|loop|br|br_if) )\$\w+/g;
    return `${this.locals.join(' ')}\n${this.statements.join('\n').replace(read, '(local.get $&)')}`;
  }
}
