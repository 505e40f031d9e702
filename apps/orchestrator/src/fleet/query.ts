import { EDITIONS, VESSEL_TYPES } from '@riverworthy/dossier';
import { VERDICTS } from '@riverworthy/rulebook';
import { z } from 'zod';
import { paging } from '../http/paging';

/** The verdicts of the findings that are kept for searching. */
export const APPLYING = VERDICTS.filter((verdict) => verdict !== 'not-applicable');

const name = (description: string) => z.string().trim().min(1).max(200).optional().meta({ description });
const day = (description: string) =>
  z.iso.date('Expected a date as YYYY-MM-DD').optional().meta({ description });
const margin = (description: string) =>
  z
    .string()
    .regex(/^[-+]?(\d{1,15}(\.\d{1,20})?|\.\d{1,20})(e[-+]?\d{1,2})?$/i, 'Expected a number such as -0.5')
    .transform(Number)
    .optional()
    .meta({ description });

const NEED_A_RULE = ['verdict', 'marginFrom', 'marginTo'] as const;
const RANGES = [
  ['marginFrom', 'marginTo'],
  ['dateFrom', 'dateTo'],
] as const;

export const vesselQuery = paging
  .extend({
    cursor: z
      .string()
      .regex(/^[\da-f]{28}$/, 'Expected the "next" of an earlier page')
      .optional()
      .meta({ description: 'The `next` of the page before' }),
    rule: name('The id of a rule'),
    provision: name('In place of `rule`: a provision, with all that stands under it'),
    verdict: z
      .string()
      .max(200)
      .transform((list) => list.split(',').map((each) => each.trim()))
      .pipe(z.array(z.enum(APPLYING)))
      .optional()
      .meta({
        description: `Any of ${APPLYING.join(', ')}, with commas. \`fail\` unless stated, or all where a margin is`,
      }),
    marginFrom: margin("The least margin, in the finding's unit"),
    marginTo: margin("The greatest margin, in the finding's unit"),
    rulebook: name('The id of a rulebook'),
    edition: z.enum(EDITIONS).optional(),
    type: z.enum(VESSEL_TYPES).optional(),
    outcome: z.enum(['compliant', 'non-compliant', 'incomplete']).optional(),
    dateFrom: day('Assessed on or after this day'),
    dateTo: day('Assessed on or before this day'),
    archived: z
      .enum(['true', 'false'])
      .default('false')
      .transform((word) => word === 'true')
      .meta({ description: '`true` gives the archived vessels alone' }),
  })
  .superRefine((query, context) => {
    const refuse = (field: string, message: string) =>
      context.addIssue({ code: 'custom', path: [field], message });
    if (query.rule && query.provision) refuse('provision', 'Name a rule or a provision, not both');
    for (const field of NEED_A_RULE)
      if (query[field] !== undefined && !query.rule && !query.provision)
        refuse(field, 'Name a rule or a provision too');
    for (const [from, to] of RANGES) {
      const [least, greatest] = [query[from], query[to]];
      if (least !== undefined && greatest !== undefined && least > greatest)
        refuse(from, `Expected no more than ${to}`);
    }
  });
export type VesselQuery = z.output<typeof vesselQuery>;
