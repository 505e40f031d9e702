import { cause } from '@riverworthy/working';
import { atLeast, forReview, rule, section } from '.';
import { SIGNED, TEST_RULEBOOK, assessWith } from './testing';

const PASS = { ...SIGNED, verdict: 'pass' };
const FAIL = { ...SIGNED, verdict: 'fail' };
const DOOR = { subject: 'Door', quantity: 'width', required: 1, actual: 0.9 };
const LATER = { date: '2025-02-01' };

const width = (subject, actual, reviewIfShort = 'Borrowed.') =>
  atLeast('width', 'm', { subject, required: 1, actual, reviewIfShort });
const doubt = (note) => ({ verdict: 'needs-review', note });

async function findingsOf(checks, decisions, rulebook = TEST_RULEBOOK) {
  const rules = [rule({ id: 'test', provision: '15-1.1', title: 'Test', check: () => checks })];
  const dossier = { decisions: { '15-1.1': decisions } };
  return (await assessWith(section({ service: 'ship-systems', rulebook, rules }), dossier)).findings;
}
const verdictsOf = async (...given) => (await findingsOf(...given)).map(({ verdict }) => verdict);

const OPEN = 'needs-review';

it.each([
  [{ ...PASS, ...DOOR }, ['pass', OPEN]],
  [PASS, [OPEN, OPEN]],
  ...Object.keys(DOOR).map((term) => [{ ...PASS, ...DOOR, [term]: undefined }, [OPEN, OPEN]]),
  [{ ...PASS, ...DOOR, actual: 0.95 }, [OPEN, OPEN]],
  [{ ...PASS, ...DOOR, required: 0.95 }, [OPEN, OPEN]],
  [FAIL, ['fail', 'fail']],
  [{ ...FAIL, actual: 0.8 }, [OPEN, OPEN]],
  [
    [FAIL, { ...PASS, ...DOOR, ...LATER }],
    ['pass', 'fail'],
  ],
  [
    [FAIL, { ...PASS, ...LATER }],
    ['fail', 'fail'],
  ],
  [
    [
      { ...PASS, ...DOOR },
      { ...PASS, ...LATER },
    ],
    ['pass', OPEN],
  ],
])('on a door and a hatch that are alike, %j gives %j', async (decisions, verdicts) =>
  expect(await verdictsOf([width('Door', 0.9), width('Hatch', 0.9)], decisions)).toEqual(verdicts),
);

it.each([
  [undefined, 'Out of range.', OPEN],
  ['Out of range.', 'Out of range.', 'pass'],
  ['Out of\n  range. How the text is read.', 'Out of range.', 'pass'],
  ['Out of range.', 'Two lists disagree.', OPEN],
  ['Out of range.', 'Out of range. Two lists disagree.', OPEN],
])('without figures, a pass for the reason %j on the note %j gives %s', async (reason, note, verdict) =>
  expect(await verdictsOf(doubt(note), { ...PASS, reason })).toEqual([verdict]),
);

it.each([
  [width('Door', 2 / 3), PASS, 'subject: "Door", quantity: "width", required: 1, actual: 0.6666667.'],
  [width('Door', 0.8), { ...PASS, ...DOOR }, 'was on other figures. Borrowed.'],
  [doubt('Odd.'), PASS, 'until it states reviewCode: "uncoded:'],
  [doubt('Odd.'), { ...PASS, reason: 'Even.' }, 'was on another reason. Odd.'],
])('says why decision %# has no effect', async (check, decision, words) =>
  expect((await findingsOf(check, decision))[0].note).toContain(words),
);

it('does not touch a failure', async () =>
  expect(await verdictsOf(width('Door', 0.9, ''), { ...PASS, ...DOOR })).toEqual(['fail']));

describe('a review with a code', () => {
  const review = (text, room = 'Saloon') => forReview(cause('room-unlisted', text, room));
  const [BEFORE, REWORDED] = ['Saloon is in no list.', 'No list has Saloon.'];

  it('stays decided when its note is reworded, and lapses when its facts change', async () => {
    const [{ reviewCode }] = await findingsOf(review(BEFORE), []);
    expect(reviewCode).toMatch(/^room-unlisted:/);
    expect(await verdictsOf(review(REWORDED), { ...PASS, reviewCode })).toEqual(['pass']);
    expect(await verdictsOf(review(BEFORE, 'Galley'), { ...PASS, reviewCode })).toEqual([OPEN]);
  });

  it('is decided by a quote of the sentence that the rulebook keeps for it', async () => {
    const rulebook = { ...TEST_RULEBOOK, quotedReasons: { 'room-unlisted': '{0} is in no list.' } };
    expect(await verdictsOf(review(REWORDED), { ...PASS, reason: BEFORE }, rulebook)).toEqual(['pass']);
    expect(
      await verdictsOf(review('No list has Galley.', 'Galley'), { ...PASS, reason: BEFORE }, rulebook),
    ).toEqual([OPEN]);
  });
});
