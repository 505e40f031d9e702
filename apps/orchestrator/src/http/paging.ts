import { z } from 'zod';

export const paging = z.strictObject({
  limit: z.coerce.number().int().min(1).max(200).default(50).meta({ description: 'Most items on a page' }),
  cursor: z.string().max(2000).optional().meta({ description: 'The `next` of the page before' }),
});
export type Paging = z.output<typeof paging>;
