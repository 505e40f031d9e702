import { fromJsonBytes, toJsonBytes } from '@riverworthy/sweeps';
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
  /** A field of the data that travels apart as JSON: after the envelope, or in the object store. */
  attached?: { field: string; ref?: string };
};

const envelopeSchema = z.looseObject({
  format: z.literal(MESSAGE_FORMAT, { error: `This release reads messages of format ${MESSAGE_FORMAT}` }),
  trace: z.record(z.string(), z.string()).default({}),
  ref: z.hash('sha256').optional(),
  attached: z.object({ field: z.string(), ref: z.hash('sha256').optional() }).optional(),
  onFailure: z.object({ subject: z.string(), data: z.record(z.string(), z.unknown()) }).optional(),
});

export function readEnvelope<T>(message: unknown): Envelope<T> {
  const parsed = envelopeSchema.safeParse(message);
  if (!parsed.success) throw new Error(`Unreadable message: ${parsed.error.issues[0].message}`);
  return parsed.data as Envelope<T>;
}

/** A message of a stream, before anything is fetched for it. */
export interface Letter<T = unknown> {
  envelope: Envelope<T>;
  afterEnvelope: Uint8Array;
}

// ASCII's record separator, which JSON never holds.
const SEPARATOR = 0x1e;

export function writeLetter({ envelope, afterEnvelope }: Letter): Uint8Array {
  const head = toJsonBytes(envelope);
  return afterEnvelope.length ? Buffer.concat([head, Uint8Array.of(SEPARATOR), afterEnvelope]) : head;
}

export function readLetter<T>(message: Uint8Array): Letter<T> {
  const end = message.includes(SEPARATOR) ? message.indexOf(SEPARATOR) : message.length;
  return {
    envelope: readEnvelope(fromJsonBytes(message.subarray(0, end))),
    // A copy, or the whole buffer of the socket would go wherever this goes.
    afterEnvelope: new Uint8Array(message.subarray(end + 1)),
  };
}
