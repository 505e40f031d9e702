import type { z } from 'zod';
import { group, metres, namedList, positive, text } from '../fields';

const line = group('A mooring line', {
  name: text('Name').optional(),
  length: metres('Length'),
  breakingLoadKn: positive('kN', 'Breaking load', 1e5).optional(),
});
export type MooringLine = z.output<typeof line>;

export const mooring = group('Mooring equipment', { lines: namedList('Mooring lines', line).optional() });
