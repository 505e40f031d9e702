import { FIELDS } from '@riverworthy/eni';
import { z } from 'zod';

export const COLUMNS = ['eni', ...FIELDS, 'formerNames'] as const;
export type Column = (typeof COLUMNS)[number];

const source = z
  .string()
  .trim()
  .min(1)
  .max(200)
  .meta({ description: 'A column header, or a dotted path in JSON' });

export const mappingSchema = z
  .partialRecord(
    z.enum(COLUMNS),
    z.union([
      source,
      z.strictObject({
        from: source,
        scale: z
          .number()
          .positive()
          .meta({ description: 'Multiplies a number: 0.01 reads centimetres' })
          .optional(),
        values: z
          .record(z.string(), z.string())
          .meta({ description: 'Words to replace, such as codes' })
          .optional(),
      }),
    ]),
  )
  .meta({ description: 'Where each field is found. Fields left out are found by their usual names' });
export type Mapping = z.output<typeof mappingSchema>;

export const layoutFields = {
  mapping: mappingSchema.optional(),
  sheet: z.string().max(100).meta({ description: 'The sheet of a workbook' }).optional(),
  encoding: z.string().max(40).meta({ description: 'The code page of text that is not Unicode' }).optional(),
  items: z.string().max(200).meta({ description: 'The dotted path to the list in a JSON object' }).optional(),
};

/** How a file lays its vessels out. */
export type Layout = z.output<z.ZodObject<typeof layoutFields>>;

export interface RefusedRow {
  /** The line of a text file, the row of a sheet, or the place in a JSON list, from 1. */
  row: number;
  /** As typed. */
  eni?: string;
  reasons: string[];
}

export interface ImportReport {
  dryRun: boolean;
  rows: number;
  added: number;
  changed: number;
  unchanged: number;
  /** Accepted rows whose number had to be mended, as by putting back its leading zero. */
  mended: number;
  refused: RefusedRow[];
  /** Columns of the file that stand for no field. */
  ignoredColumns: string[];
}

export const EXPORT_TYPES = {
  csv: 'text/csv; charset=utf-8',
  xlsx: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
  json: 'application/json',
} as const;
export type ExportFormat = keyof typeof EXPORT_TYPES;
