import type { Service } from '@riverworthy/rulebook';

export type Participant = Service | 'orchestrator';

/** A work queue of one service. Its replicas share it. */
export interface Queue {
  service: Participant;
  name: string;
}

export const OBJECT_BUCKET = 'riverworthy';

export const STREAMS = {
  work: 'RIVERWORTHY_WORK',
  chunkResults: 'RIVERWORTHY_CHUNK_RESULTS',
  deadLetters: 'RIVERWORTHY_DEAD_LETTERS',
  objects: `OBJ_${OBJECT_BUCKET}`,
} as const;

export const consumerName = ({ service, name }: Queue): string => `${service}_${name}`;

/** Work is published under a key, such as its job's id, by which it can be found or withdrawn. */
export const workSubject = ({ service, name }: Queue, key: string): string =>
  `riverworthy.work.${service}.${name}.${key}`;

export const deadLetterSubject = ({ service, name }: Queue): string => `riverworthy.dead.${service}.${name}`;
export const chunkResultSubject = (key: string): string => `riverworthy.chunk-result.${key}`;
export const questionSubject = (service: Participant, name: string): string =>
  `riverworthy.ask.${service}.${name}`;
export const noticeSubject = (topic: string): string => `riverworthy.notice.${topic}`;

/** Where NATS keeps an object's description, under its name in padded base64url. */
export const objectNameSubject = (name: string): string =>
  `$O.${OBJECT_BUCKET}.M.${Buffer.from(name).toString('base64').replaceAll('+', '-').replaceAll('/', '_')}`;
export const objectChunkSubject = (id: string): string => `$O.${OBJECT_BUCKET}.C.${id}`;

/** One in each stream that work depends on. Nothing reads them. */
export const PROBE_SUBJECTS = [
  'riverworthy.work.probe',
  chunkResultSubject('probe'),
  objectChunkSubject('probe'),
];
