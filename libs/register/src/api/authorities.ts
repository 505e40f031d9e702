import { type CodeRange, formatCode, stateOfCode } from '@riverworthy/eni';
import { z } from 'zod';
import { layoutFields } from './files';

export const authorityId = z
  .string()
  .regex(/^[a-z\d][a-z\d-]{0,39}$/, 'Expected lower-case letters, digits and hyphens');
export const code = z.string().regex(/^\d{3}$/, 'Expected three digits in quotation marks, such as "040"');

export function rangeOf(written: string): CodeRange {
  const [from, to = from] = written.split('-').map(Number);
  return [from, to];
}

export const codesOf = (ranges: readonly string[]): number[] =>
  ranges.map(rangeOf).flatMap(([from, to]) => Array.from({ length: to - from + 1 }, (_, i) => from + i));

/** The reverse of `codesOf`. */
export function rangesOf(codes: readonly number[]): string[] {
  const runs: number[][] = [];
  for (const each of [...new Set(codes)].sort((a, b) => a - b)) {
    const run = runs.at(-1);
    if (run?.[1] === each - 1) run[1] = each;
    else runs.push([each, each]);
  }
  return runs.map((run) => [...new Set(run)].map(formatCode).join('-'));
}

const range = z
  .string('Expected codes in quotation marks, such as "040"')
  .regex(/^\d{3}(-\d{3})?$/, { message: 'Expected codes such as "040" or "040-059"', abort: true })
  .refine((written) => codesOf([written]).length > 0, 'The smaller code comes first')
  .refine((written) => codesOf([written]).every(stateOfCode), 'The range holds a code that 2-7.2.1 reserves');

const address = (description: string) =>
  z
    .url({ protocol: /^https?$/, message: 'Expected an http or https address', abort: true })
    .max(2000)
    .refine((url) => !new URL(url).username && !new URL(url).password, 'Put credentials in "headers"')
    .meta({ description });

/** What stands for a secret when an entry is read. Sent back, it keeps the stored one. */
export const HIDDEN = '(hidden)';

const secret = z
  .string()
  .max(500)
  .refine((text) => text === HIDDEN || text.length >= 32, 'Expected at least 32 random characters')
  .meta({ description: 'Shared with this one authority. It signs the messages both ways' });

const headers = z
  .record(z.string().regex(/^[\w-]+$/), z.string().regex(/^[ -~]*$/, 'Expected printable ASCII'))
  .meta({ description: 'Sent with every request, such as Authorization' })
  .optional();

const minutes = (description: string, usual: number) =>
  z.number().min(0).max(527_040).default(usual).meta({ description });
const maxAge = (usual: number) => minutes('How long a copy of a record counts as current', usual);
const syncEvery = (usual: number) => minutes('How often everything new is fetched; 0 for never', usual);
const timeoutSeconds = z
  .number()
  .min(0.1)
  .max(10)
  .default(5)
  .meta({ description: 'The wait for one look-up' });
const shareOperator = z
  .boolean()
  .default(false)
  .meta({ description: 'An agreement under 2-7.1.6 covers operators' });
const path = (description: string) => z.string().min(1).max(200).meta({ description });

const riverworthy = z.strictObject({
  type: z.literal('riverworthy'),
  url: address('The other installation. Absent, it may call this one and is never called').optional(),
  secret,
  shareOperator,
  timeoutSeconds,
  maxAgeMinutes: maxAge(60),
  syncMinutes: syncEvery(60),
});

const paging = z.discriminatedUnion('by', [
  z.strictObject({ by: z.literal('page'), parameter: path('Its name'), first: z.int().min(0).default(1) }),
  z.strictObject({ by: z.literal('offset'), parameter: path('Its name') }),
  z.strictObject({
    by: z.literal('cursor'),
    parameter: path('Its name'),
    next: path('The path to the next cursor'),
  }),
  z.strictObject({ by: z.literal('link'), next: path('The path to the address of the next page') }),
]);
export type Paging = z.output<typeof paging>;

const http = z
  .strictObject({
    type: z.literal('http'),
    lookUp: z
      .strictObject({
        url: address('The address of one vessel, with {eni} for its number').refine(
          (url) => /^https?:\/\/[^/?{]+[/?].*\{eni\}/.test(url),
          'Expected {eni} in the path or the query',
        ),
        record: path('The dotted path to the record in the answer').optional(),
      })
      .optional(),
    list: z
      .strictObject({
        url: address('The list of all vessels'),
        items: layoutFields.items,
        paging: paging.optional(),
      })
      .optional(),
    notices: z
      .strictObject({ url: address('Where our changes are posted'), secret, shareOperator })
      .optional(),
    headers,
    mapping: layoutFields.mapping,
    timeoutSeconds,
    maxAgeMinutes: maxAge(2880),
    syncMinutes: syncEvery(1440),
  })
  .refine(({ lookUp, list }) => lookUp ?? list, 'Expected "lookUp", "list" or both');

const file = z
  .strictObject({
    type: z.literal('file'),
    url: address('Where the file is fetched').optional(),
    file: z
      .string()
      .regex(/^\w[\w .-]{0,99}$/, 'Expected the name of a file, without a folder')
      .meta({ description: 'A file in the folder register-files of the data directory' })
      .optional(),
    headers,
    ...layoutFields,
    maxAgeMinutes: maxAge(11_520),
    syncMinutes: syncEvery(1440),
  })
  .refine((source) => !source.url !== !source.file, 'Expected either "url" or "file"');

export const authoritySchema = z.strictObject({
  name: z.string().trim().min(1).max(200).meta({ description: 'Name of the competent authority' }),
  ranges: z.array(range).max(50).meta({ description: 'The codes that it assigns' }),
  connector: z
    .discriminatedUnion('type', [riverworthy, http, file])
    .meta({ description: 'How its register is reached. Absent, the authority is only listed' })
    .optional(),
});

export type AuthorityEntry = z.output<typeof authoritySchema> & { id: string };
export type Connector = NonNullable<AuthorityEntry['connector']>;

/** An organisation of this installation that has been given ENI ranges. */
export interface Keeper {
  id: string;
  name: string;
  eniRanges: { from: number; to: number }[];
}

/** An entry that an administrator made, or a keeper, whose connector is `local`. */
export type Authority = Omit<AuthorityEntry, 'connector'> & {
  connector?: Connector | { type: 'local' };
  /** No key opens its secrets, so its link cannot be used. */
  locked?: true;
};

export interface LinkStatus {
  /** No request is made before this time. */
  pausedUntil?: string;
  lastError?: string;
  /** When the whole register was last fetched, and the date of the data that it gave. */
  sync?: { at: string; asOf: string; received: number; refused: number; firstRefused?: string };
  /** Our changes that wait to be sent, in batches, and the last that the authority would not take. */
  outbox?: { waiting: number; deliveredAt?: string; lastRefused?: string };
}

/** An entry of the directory. All but operators see only the type of its connector. */
export interface ListedAuthority extends Omit<Authority, 'connector' | 'locked'> {
  connector?: Connector | { type: Connector['type'] | 'local' };
  /** The caller's organisation keeps this register. */
  ours: boolean;
  status?: LinkStatus;
}

/** What one Riverworthy asks of another, each at `POST /peer/v1/<operation>`. */
export type PeerOperation = 'look-up' | 'changes' | 'notices';
