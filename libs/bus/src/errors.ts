import { InputError, type Problem } from '@riverworthy/input';

/** A request turned down for a reason that the caller may read. It keeps its HTTP status across the bus. */
export class Refusal extends Error {
  override readonly name = 'Refusal';

  /** `details` become further members of the problem document. */
  constructor(
    readonly status: number,
    message: string,
    readonly details: Record<string, unknown> = {},
  ) {
    super(message);
  }
}

/** The bus, or a service behind it, does not answer. Trying again later may work. */
export class Unavailable extends Error {
  override readonly name: string = 'Unavailable';
}

/** JetStream, or the part of it that objects may take, has no room. */
export class BusFull extends Unavailable {
  override readonly name = 'BusFull';
}

/** An object has expired or was evicted. Only whoever sent it can provide it again. */
export class ObjectGone extends Unavailable {
  override readonly name = 'ObjectGone';
}

const OUTAGES = new Map<string | undefined, typeof Unavailable>([
  ['Unavailable', Unavailable],
  ['StorageError', Unavailable],
  ['BusFull', BusFull],
  ['ObjectGone', ObjectGone],
]);

/** Whether the bus or storage was away, in this process or in the one that sent the error. */
export const isOutage = (error: unknown): error is Pick<Error, 'message'> =>
  OUTAGES.has((error as Partial<Error> | undefined)?.name);

/** Whether waiting is no cure, and the work has to be sent afresh. */
export const needsResending = (error: unknown): error is BusFull | ObjectGone =>
  error instanceof BusFull || error instanceof ObjectGone;

/** An error as data, since its class does not survive a thread or the bus. */
export interface SentError {
  name: string;
  message: string;
  stack?: string;
  problems?: readonly Problem[];
  refusal?: Pick<Refusal, 'status' | 'details'>;
}

export function sendable(error: unknown): SentError {
  const { name, message, stack } = error instanceof Error ? error : new Error(String(error));
  if (error instanceof InputError) return { name, message, problems: error.problems };
  if (error instanceof Refusal)
    return { name, message, refusal: { status: error.status, details: error.details } };
  return { name, message, stack };
}

export function revived({ name, message, stack, problems, refusal }: SentError): Error {
  if (problems) return new InputError(problems);
  if (refusal) return new Refusal(refusal.status, message, refusal.details);
  const Outage = OUTAGES.get(name);
  if (Outage) return new Outage(message);
  return Object.assign(new Error(message), { stack });
}

export type Settled<T = unknown> = { value: T } | { error: SentError };

export async function settle<T>(work: () => T | Promise<T>): Promise<Settled<T>> {
  try {
    return { value: await work() };
  } catch (error) {
    return { error: sendable(error) };
  }
}

export function valueOf<T>(settled: Settled<T>): T {
  if ('error' in settled) throw revived(settled.error);
  return settled.value;
}
