import { VESSEL_TYPES } from '@riverworthy/dossier';
import type { ConsultedRecord, EniLookUp, Field } from '@riverworthy/eni';
import {
  FIELDS,
  describeField,
  folded,
  readAtis,
  readEni,
  readImo,
  readMmsi,
  showValue,
} from '@riverworthy/eni';
import type { Check, Context, Resources, RuleFigures, TableAnnex } from '@riverworthy/rulebook';
import { citation, forReview } from '@riverworthy/rulebook';
import { cause } from '@riverworthy/working';

export interface Facts {
  lookUp: EniLookUp;
}

export const NOT_CONSULTED =
  "No register was consulted: the number rests on the certificate's evidence alone.";

export async function consultRegister({ vessel }: Context, { lookUpEni }: Resources): Promise<Facts> {
  const parsed = readEni(vessel.eni ?? '');
  return { lookUp: parsed.valid && lookUpEni ? await lookUpEni(parsed.eni) : { state: 'no-register' } };
}

type Compared = Exclude<Field, 'operator' | 'otherCertificates'>;
type Value = string | number;

/** What the dossier states for each field that a register holds too. */
function statedIn({ vessel, identification }: Context): Partial<Record<Compared, Value>> {
  const { name, type, lengthOverall, breadthOverall, draught, deadweight, displacementVolume, depth } =
    vessel;
  const { certificate, nationalNumber, eriType, hullType, grossTonnage, imo, callSign, mmsi, atis } =
    identification;
  return {
    ...{ name, type, lengthOverall, breadthOverall, draught, deadweight, displacementVolume },
    certificateNumber: certificate.number,
    certificateExpiry: certificate.expires,
    ...{ nationalNumber, eriType, hullType, depth, grossTonnage, callSign },
    imo: imo && (readImo(imo).value ?? imo),
    mmsi: mmsi && (readMmsi(mmsi).value ?? mmsi),
    atis: atis && (readAtis(atis).value ?? atis),
  };
}

// Registers keep centimetres and whole tonnes.
const roundingOf = (field: Field): number => (describeField(field).unit === 'm' ? 0.005 : 0.5) + 1e-9;

function agree(field: Field, held: Value, stated: Value): boolean {
  if (typeof held === 'number' && typeof stated === 'number')
    return Math.abs(held - stated) <= roundingOf(field);
  return folded(String(held)) === folded(String(stated));
}

interface Comparison {
  field: Field;
  held: Value;
  stated: Value;
  agrees: boolean;
}

function comparisons(context: Context, { particulars }: ConsultedRecord): Comparison[] {
  // A register may name types in its own language, and those cannot be compared.
  const isKnownType = VESSEL_TYPES.some((type) => folded(type) === folded(particulars.type ?? ''));
  return (Object.entries(statedIn(context)) as [Compared, Value | undefined][]).flatMap(([field, stated]) => {
    const held = particulars[field];
    if (held === undefined || stated === undefined || (field === 'type' && !isKnownType)) return [];
    return { field, held, stated, agrees: agree(field, held, stated) };
  });
}

const LABELS = { subject: 'register', quantity: 'registerRecord' };

function comparisonCheck({ field, held, stated, agrees }: Comparison, register: string): Check {
  const { label, unit } = describeField(field);
  const result = agrees ? 'holds' : 'does not hold';
  const working = [{ formula: `${label}: dossier = register`, numbers: `${stated} = ${held}`, result }];
  const check = { subject: LABELS.subject, quantity: field, required: held, actual: stated, unit, working };
  const text = `The dossier departs from the record of ${register}. One of them is out of date, or the number is another vessel's.`;
  return agrees ? { ...check, verdict: 'pass' } : forReview(cause('register-differs', text, register), check);
}

/** Whether the number is this vessel's, by the register's record. */
export function againstRegister(context: Context<Facts>): Check[] {
  const { lookUp } = context.facts;
  if (lookUp.state === 'no-register') return [{ ...LABELS, verdict: 'not-applicable', note: NOT_CONSULTED }];
  const { register } = lookUp;
  const review = (actual: string, code: string, text: string) =>
    forReview(cause(code, text, register), { ...LABELS, required: 'registered', actual });
  if (lookUp.state === 'not-found') {
    const text = `${register} keeps the numbers of this range and has no record of this one.`;
    return [review('not registered', 'not-registered', text)];
  }
  if (lookUp.state === 'unreachable') {
    const text = `The register of ${register} could not be consulted: ${lookUp.reason}.`;
    return [review('no answer', 'register-unreachable', text)];
  }
  const { withdrawn } = lookUp.record.particulars;
  const checks = comparisons(context, lookUp.record).map((each) => comparisonCheck(each, register));
  if (!withdrawn || withdrawn > context.date) return checks;
  const text = `${register} records the vessel as out of service since ${withdrawn}.`;
  return [review('withdrawn', 'withdrawn-from-register', text), ...checks];
}

/** The record that was used, kept with the assessment. */
export function recordAnnexes(context: Context<Facts>, rule: RuleFigures): TableAnnex[] {
  const { lookUp } = context.facts;
  if (!('record' in lookUp) || !lookUp.record) return [];
  const { record, register, state } = lookUp;
  const compared = comparisons(context, record);
  const rows = FIELDS.flatMap((field) => {
    const held = field === 'operator' ? undefined : record.particulars[field];
    if (held === undefined) return [];
    const { label, unit = null } = describeField(field);
    const { stated = null, agrees } = compared.find((each) => each.field === field) ?? {};
    const agreement = stated === null ? 'not compared' : agrees ? 'agrees' : 'differs';
    return { item: label, register: showValue(held), dossier: stated, unit, agreement };
  });
  const age = state === 'found' ? '' : ' The register gave no answer, and this copy is out of date.';
  return [
    {
      kind: 'table',
      topic: 'register',
      title: `Register record of ${record.eni}`,
      subject: LABELS.subject,
      ...citation(context, rule),
      note: `From ${register}, as of ${record.asOf}.${age}`,
      columns: [
        { key: 'item', label: 'Item' },
        { key: 'register', label: 'Register' },
        { key: 'dossier', label: 'Dossier' },
        { key: 'unit', label: 'Unit' },
        { key: 'agreement', label: 'Comparison' },
      ],
      rows,
    },
  ];
}
