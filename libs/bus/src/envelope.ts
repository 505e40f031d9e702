import { z } from 'zod';
import type { Trace } from './log';
import type { Packed } from './objects';

export const MESSAGE_FORMAT = 1;

/** Where to report work that was given up: `data` goes to `subject`, with the `error` added. */
export interface FailureAddress {
  subject: string;
  data: Record<string, unknown>;
}

/** Every message on the bus. */
export type Envelope<T = unknown> = Packed<T> & {
  format: typeof MESSAGE_FORMAT;
  trace: Trace;
  onFailure?: FailureAddress;
};

const envelopeSchema = z.looseObject({
  format: z.literal(MESSAGE_FORMAT, { error: `This release reads messages of format ${MESSAGE_FORMAT}` }),
  trace: z.record(z.string(), z.string()).default({}),
  ref: z.hash('sha256').optional(),
  onFailure: z.object({ subject: z.string(), data: z.record(z.string(), z.unknown()) }).optional(),
});

export function readEnvelope<T>(message: unknown): Envelope<T> {
  const parsed = envelopeSchema.safeParse(message);
  if (!parsed.success) throw new Error(`Unreadable message: ${parsed.error.issues[0].message}`);
  return parsed.data as Envelope<T>;
}
