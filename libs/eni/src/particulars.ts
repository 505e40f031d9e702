import { withoutInvisibles } from '@riverworthy/input';
import { z } from 'zod';
import { readEni } from './eni';
import {
  type Checked,
  atisMismatch,
  readAtis,
  readCallSign,
  readEriType,
  readImo,
  readMmsi,
} from './identifiers';

const words = (description: string, most = 200) =>
  z
    .string()
    .overwrite((text) =>
      withoutInvisibles(text)
        .replace(/[\s\0]+/g, ' ')
        .trim(),
    )
    .min(1)
    .max(most)
    .refine((text) => !/\p{Cc}/u.test(text), 'The text holds a control character')
    .meta({ description });
const measure = (description: string, unit: string, most: number) =>
  z.number().positive().max(most).meta({ description, unit });
const day = (description: string) => z.iso.date('Expected a date as YYYY-MM-DD').meta({ description });

/** Refuses what `read` refuses, and keeps the plain form of the rest. */
const checkedBy = <T, Schema extends z.ZodType<T>>(read: (typed: T) => Checked<T>, schema: Schema): Schema =>
  schema.check((payload) => {
    if (payload.issues.length) return;
    const { value, reason } = read(payload.value);
    if (reason === undefined) payload.value = value as typeof payload.value;
    else payload.issues.push({ code: 'custom', input: payload.value, message: reason });
  });

function checkedEni(typed: string): Checked {
  const reading = readEni(typed);
  return reading.valid ? { value: reading.eni } : { reason: `"${typed}" is not an ENI. ${reading.reason}` };
}

export const eniSchema = checkedBy(checkedEni, words('European vessel identification number'));

const otherCertificate = z.strictObject({
  type: words('Kind of certificate'),
  number: words('Number').optional(),
  issuingAuthority: words('Who issued it').optional(),
  expires: day('Last day of validity').optional(),
});

/** The data of 2-7.3.1 and 2-7.3.2, field by field. */
export const particularsFields = z.strictObject({
  name: words('Name of the vessel'),
  type: words('Type of vessel').optional(),
  lengthOverall: measure('Length over all', 'm', 500).optional(),
  breadthOverall: measure('Breadth over all', 'm', 100).optional(),
  draught: measure('Draught', 'm', 30).optional(),
  source: words('Source of the data').optional(),
  deadweight: measure('Deadweight', 't', 1e6).optional(),
  displacementVolume: measure('Displacement', 'm³', 1e6).optional(),
  operator: words('Operator', 500).optional(),
  issuingAuthority: words('Authority that issued the certificate').optional(),
  certificateNumber: words('Number of the certificate').optional(),
  certificateExpiry: day('Expiry of the certificate').optional(),
  creator: words('Creator of the data set').optional(),
  nationalNumber: words('National number').optional(),
  eriType: checkedBy(readEriType, z.int().meta({ description: 'ERI ship type' })).optional(),
  hullType: z.enum(['single', 'double']).meta({ description: 'Single or double hull' }).optional(),
  depth: measure('Height of the side', 'm', 100).optional(),
  grossTonnage: measure('Gross tonnage', '1', 1e6).optional(),
  imo: checkedBy(readImo, words('IMO number')).optional(),
  callSign: checkedBy(readCallSign, words('Call sign')).optional(),
  mmsi: checkedBy(readMmsi, words('MMSI')).optional(),
  atis: checkedBy(readAtis, words('ATIS code')).optional(),
  otherCertificates: z.array(otherCertificate).max(20).meta({ description: 'Other certificates' }).optional(),
  withdrawn: day('Day on which the vessel was scrapped, lost or taken out of service').optional(),
});

export const particularsSchema = particularsFields.superRefine(({ atis, mmsi, callSign }, context) => {
  const message = atis && atisMismatch(atis, { mmsi, callSign });
  if (message) context.addIssue({ code: 'custom', path: ['atis'], message });
});

export type Particulars = z.output<typeof particularsFields>;
export type Field = keyof Particulars;

export const FIELDS = Object.keys(particularsFields.shape) as Field[];

function valueSchemaOf(field: Field): z.ZodType {
  const schema = particularsFields.shape[field];
  return schema instanceof z.ZodOptional ? schema.unwrap() : schema;
}

/** What a field is called, and its unit. */
export function describeField(field: Field): { label: string; unit?: string } {
  const { description = field, unit } = (valueSchemaOf(field).meta() ?? {}) as {
    description?: string;
    unit?: string;
  };
  return { label: description, unit: unit === '1' ? undefined : unit };
}

/** A field's value for people to read. */
export const showValue = (value: NonNullable<Particulars[Field]>): string | number =>
  Array.isArray(value) ? value.map((each) => Object.values(each).join(', ')).join('; ') : value;

const FOR_ALL_VESSELS = [
  'type',
  'lengthOverall',
  'breadthOverall',
  'draught',
  'source',
  'issuingAuthority',
  'certificateNumber',
  'certificateExpiry',
] as const;

/** What 2-7.3.1 asks of every vessel and a record does not hold yet. */
export function lacking(particulars: Particulars): Field[] {
  const absent: Field[] = FOR_ALL_VESSELS.filter((field) => particulars[field] === undefined);
  return (particulars.deadweight ?? particulars.displacementVolume) ? absent : [...absent, 'deadweight'];
}

/** A name or number with case, accents, spaces and punctuation taken out, for comparing and searching. */
export const folded = (text: string): string =>
  text
    .toLowerCase()
    .normalize('NFKD')
    .replace(/[ßøłđæœı]/g, (letter) => PLAIN_LETTERS[letter])
    .replace(/[^\p{L}\p{N}]/gu, '');

const PLAIN_LETTERS: Record<string, string> = { ß: 'ss', ø: 'o', ł: 'l', đ: 'd', æ: 'ae', œ: 'oe', ı: 'i' };

export const isNumberField = (field: Field): boolean => valueSchemaOf(field) instanceof z.ZodNumber;
