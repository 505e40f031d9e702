import type { Outcome } from '@riverworthy/rulebook';

export const EXIT = { done: 0, refused: 1, badInput: 2, incomplete: 3, fault: 4 } as const;

export const EXIT_FOR: Record<Outcome, number> = {
  compliant: EXIT.done,
  'non-compliant': EXIT.refused,
  incomplete: EXIT.incomplete,
};

export interface OutputOptions {
  json?: boolean;
}

/** Writes a verb's result to standard output: JSON alone with `--json`, else the view for people. */
export function print({ json }: OutputOptions, data: unknown, view: () => string): void {
  process.stdout.write(`${json ? JSON.stringify(data, null, 2) : view()}\n`);
}
