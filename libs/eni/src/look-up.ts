import type { Particulars } from './particulars';

/** A register's word on a vessel. It never names the operator. */
export interface ConsultedRecord {
  eni: string;
  particulars: Omit<Particulars, 'operator'>;
  /** When the register that keeps the number last gave or changed this record, in ISO 8601. */
  asOf: string;
}

/** What came of asking about a number. `register` names the authority that was asked. */
export type EniLookUp =
  | { state: 'found'; register: string; record: ConsultedRecord }
  | { state: 'not-found'; register: string }
  /** `record` is the last copy that the register gave, now out of date. */
  | { state: 'unreachable'; register: string; reason: string; record?: ConsultedRecord }
  /** No register that is known here answers for the number. */
  | { state: 'no-register' };
