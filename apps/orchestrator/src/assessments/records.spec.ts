import { catalogue } from '@riverworthy/assessment';
import { NO_RECORDS, recordChanges, withChanges } from './records';

const SIGNED = { by: 'Example surveyor', date: '2026-06-01' };
const changed = (held, changes) =>
  withChanges({ ...NO_RECORDS, ...held }, recordChanges.parse(changes), { ...SIGNED, edition: '2011' });
const idOf = (number) => catalogue().find(({ provision }) => provision === number).id;
const attest = (provision) => ({ kind: 'attestation', provision, evidence: 'New' });

const [NUMBER, ID] = ['15-11.3', idOf('15-11.3')];

describe.each([
  [NUMBER, ID],
  [ID, NUMBER],
])('a record under %s', (key, otherKey) => {
  const held = { attestations: { [key]: { ...SIGNED, evidence: 'Old' } } };

  it(`is replaced by one under ${otherKey}`, () =>
    expect(changed(held, { add: [attest(otherKey)] }).attestations).toEqual({
      [otherKey]: { ...SIGNED, evidence: 'New' },
    }));

  it(`is withdrawn as ${otherKey}`, () =>
    expect(changed(held, { withdraw: [{ kind: 'attestation', provision: otherKey }] })).toEqual(NO_RECORDS));
});

test.each([
  [NUMBER, undefined],
  ['20B-3.1.1', '2011'],
  [idOf('20B-6.4.5'), '2011'],
])('a record on %s is kept to the edition %s', (key, edition) =>
  expect(changed({}, { add: [attest(key)] }).attestations[key].edition).toBe(edition),
);

test.each([{ reviewCode: 'out-of-range' }, { reason: 'Out of range.' }])('a decision keeps its %j', (tie) => {
  const decision = { evidence: 'Letter', verdict: 'pass', ...tie };
  expect(changed({}, { add: [{ kind: 'decision', provision: ID, ...decision }] }).decisions).toEqual({
    [ID]: { ...SIGNED, ...decision },
  });
});

test.each(['passenger.no-such-rule', 'constructor'])('%s is refused', (provision) => {
  expect(() => changed({}, { add: [attest(provision)] })).toThrow(`The 2011 edition has no ${provision}`);
  expect(() => changed({}, { withdraw: [{ kind: 'attestation', provision }] })).toThrow(
    'no such attestation',
  );
});
