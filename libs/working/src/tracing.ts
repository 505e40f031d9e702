/** Follows which rule does what work, so that tests can derive each rule's inputs. */
export interface Tracer {
  /** Runs one rule. */
  rule: <T>(id: string, work: () => T) => T;
  /** For work that rules share: `run` does it, and `lend` credits what it read to whoever uses the result. */
  shared: () => { run: <T>(work: () => T) => T; lend: () => void };
}

/** Only tests set these. */
export const tracing: {
  tracer?: Tracer;
  /** Stands between a rule and its figures, to see which are read and to change them. */
  figures?: (rule: string, values: Record<string, number>) => Record<string, number>;
} = {};
