import { tracing } from '@riverworthy/working';

/** A limit or factor from the text, with its unit if it has one. */
export type Figure = number | readonly [value: number, unit: string];

export type Figures = Readonly<Record<string, Figure>>;

export type FigureValues<F extends Figures> = { readonly [Name in keyof F]: number };

/** The figures of the rule with this id. They stand apart from the rule where work that it rests on reads them too. */
export interface RuleFigures<F extends Figures = Figures> {
  id: string;
  figures: F;
}

export const ruleFigures = <F extends Figures>(id: string, figures: F): RuleFigures<F> => ({ id, figures });

export const figureValue = (figure: Figure): number => (typeof figure === 'number' ? figure : figure[0]);

export const figureUnit = (figure: Figure): string => (typeof figure === 'number' ? '' : figure[1]);

/** The figures in force, which are those of the rulebook being assessed where it has adopted the rule. */
export function figuresOf<F extends Figures>(
  { rules }: { rules: ReadonlyMap<string, RuleFigures> },
  declared: RuleFigures<F>,
): FigureValues<F> {
  const { figures } = rules.get(declared.id) ?? declared;
  const values: Record<string, number> = {};
  for (const name in figures) values[name] = figureValue(figures[name]);
  return (tracing.figures?.(declared.id, values) ?? values) as FigureValues<F>;
}
