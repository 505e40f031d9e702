import { SIGNED, assessWith, merged } from '@riverworthy/rulebook/testing';
import { vesselIdentification } from '../src';

/** An inland cargo vessel with all that section 2-7 asks for. */
export const IDENTIFIED = {
  vessel: {
    name: 'Alba',
    eni: '02330490',
    lengthOverall: 110,
    breadthOverall: 11.45,
    draught: 3.5,
    deadweight: 3000,
  },
  identification: {
    certificate: {
      eni: '02330490',
      number: 'SI 1234',
      issuingAuthority: 'Example authority',
      expires: '2030-01-01',
    },
    earlierEnis: [],
    source: "Ship's certificate",
    operator: 'Example Shipping',
  },
  attestations: { '2-7.1.4': SIGNED },
};

/** The assessment date is 2026-06-01. */
export const assess = (changes = {}, options = {}) =>
  assessWith(vesselIdentification, merged(IDENTIFIED, changes), options);

export const certificate = (type: string, more = {}) => ({
  ...{
    type,
    number: `${type} 1`,
    issuingAuthority: 'Example society',
    issued: '2025-01-01',
    expires: '2029-12-31',
  },
  ...more,
});
