/** One thing wrong with what the user gave, and where. */
export interface Problem {
  /** The cause and, where there is one, the mend. */
  message: string;
  file?: string;
  line?: number;
  column?: number;
  /** A dossier path such as `anchoring.bowAnchors[0].massKg`. */
  path?: string;
}

export function describeProblem({ file, line, column, path, message }: Problem): string {
  const place = [file, line, column].filter((part) => part !== undefined).join(':');
  return [place, path, message].filter(Boolean).join(': ');
}

/** Bad input, as opposed to a fault of ours: exit 2 in the command, 400 over HTTP. */
export class InputError extends Error {
  override readonly name = 'InputError';
  readonly problems: readonly Problem[];

  constructor(cause: string | Problem | readonly Problem[]) {
    const problems = typeof cause === 'string' ? [{ message: cause }] : [cause].flat();
    super(problems.map(describeProblem).join('\n'));
    this.problems = problems;
  }
}

const LONGEST_QUOTE = 60;

/** The user's own text for a message: shortened, and with control characters made visible. */
export const quoted = (text: string): string =>
  JSON.stringify(text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text);
