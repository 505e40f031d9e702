import type { Line } from '../document';

// A shorter run is quicker to read again than to look up.
const SHORTEST_RUN = 3;
// Every finding keeps its last result and its comparison.
const KEPT_AT_END = 2;

export interface Working {
  provision: string;
  steps: string[];
}

interface Printed {
  text: string;
  provision: string;
  /** The step printed straight after it in the same finding. */
  next?: Printed;
  label?: string;
}

const keyAt = (steps: string[], at: number): string => JSON.stringify(steps.slice(at, at + SHORTEST_RUN));

function runFrom(start: Printed | undefined, steps: string[]): Printed[] {
  const run: Printed[] = [];
  for (let step = start; step && step.text === steps[run.length]; step = step.next) run.push(step);
  return run;
}

/** A finding's steps, each new or within a run that an earlier finding prints. */
function partsOf({ provision, steps }: Working, starts: Map<string, Printed>): (Printed | Printed[])[] {
  const parts: (Printed | Printed[])[] = [];
  const fresh = new Map<string, Printed>();
  for (let at = 0; at < steps.length;) {
    const start = starts.get(keyAt(steps, at));
    const run = start ? runFrom(start, steps.slice(at, -KEPT_AT_END)) : [];
    if (run.length >= SHORTEST_RUN) {
      parts.push(run);
      at += run.length;
      continue;
    }
    const [step, previous] = [{ text: steps[at], provision }, parts.at(-1)];
    if (previous && !Array.isArray(previous)) previous.next = step;
    if (!start) fresh.set(keyAt(steps, at), step);
    parts.push(step);
    at++;
  }
  fresh.forEach((step, key) => starts.set(key, step));
  return parts;
}

function lineOf(part: Printed | Printed[]): Line {
  if (!Array.isArray(part)) return { text: part.text, style: 'working', label: part.label };
  const [first, last] = [part[0], part[part.length - 1]];
  return {
    text: `Steps ${first.label} to ${last.label}, as under ${first.provision}`,
    style: 'working',
    cites: first.label,
  };
}

/** The lines of each working. A run of steps that recurs to the letter is printed once, numbered, and then cited. */
export function sharedWorkings(workings: Working[]): Line[][] {
  const starts = new Map<string, Printed>();
  const parted = workings.map((working) => partsOf(working, starts));
  const parts = parted.flat();
  const cited = new Set(parts.flatMap((part) => (Array.isArray(part) ? part : [])));
  let count = 0;
  for (const part of parts) if (!Array.isArray(part) && cited.has(part)) part.label = `W${++count}`;
  return parted.map((some) => some.map(lineOf));
}
