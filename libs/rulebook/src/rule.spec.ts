import { adopt, atMost, citation, figuresOf, rule, section, toAttest } from '.';
import { SIGNED, TEST_RULEBOOK, assessWith } from './testing';

const length = rule({
  id: 'test.length',
  provision: '1.1',
  title: 'Length',
  figures: { greatestLength: [25, 'm'], margin: 2 },
  waivers: [{ under: '1.9' }],
  check: ({ figures, vessel }) =>
    atMost('length', 'm', { required: figures.greatestLength, actual: vessel.length }),
});

const breadth = rule({
  id: 'test.breadth',
  provision: '1.2',
  title: 'Breadth',
  check: (context) => {
    const note = `See ${citation(context, length).provision}.`;
    return [
      atMost('breadth', 'm', { required: figuresOf(context, length).greatestLength / 5, actual: 5, note }),
      toAttest('marks'),
    ];
  },
});

const assess = (rules, dossier = {}, options = {}) =>
  assessWith(
    section({ service: 'ship-systems', rulebook: TEST_RULEBOOK, rules }),
    { vessel: { length: 24 }, ...dossier },
    options,
  );

describe('an adopted rule', () => {
  const adopted = adopt(length, { provision: '7.03(1)', figures: { greatestLength: 20 } });

  it('keeps its id, takes the new number and figures, and leaves its waivers behind', async () => {
    const { one } = await assess([adopted]);
    expect(one('7.03(1)')).toMatchObject({ rule: 'test.length', required: 20, verdict: 'fail' });
    expect(one('7.03(1)').waivableUnder).toBeUndefined();
    expect(adopted.figures).toEqual({ greatestLength: [20, 'm'], margin: 2 });
  });

  it('leaves the original as it was', async () =>
    expect((await assess([length])).one('1.1')).toMatchObject({ required: 25, verdict: 'pass' }));

  it('gives its number and figures to the rules that read them', async () =>
    expect((await assess([adopted, breadth])).one('1.2', { quantity: 'breadth' })).toMatchObject({
      required: 4,
      note: 'See 7.03(1).',
    }));

  it('replaces the original in its own edition alone', async () => {
    const rules = [length, adopt(length, { provision: '2.1', edition: 'early-draft' })];
    const numbers = async (edition) =>
      (await assess(rules, {}, { edition })).findings.map(({ provision }) => provision);
    expect([await numbers('2011'), await numbers('early-draft')]).toEqual([['1.1'], ['2.1']]);
  });

  it('cannot be given a figure that the rule lacks', () =>
    expect(() => adopt(length, { provision: '2', figures: { leastLength: 1 } })).toThrow(
      'test.length has no figure leastLength',
    ));
});

it.each(['1.2', 'test.breadth'])('takes a record keyed by %s', async (key) =>
  expect(
    (await assess([length, breadth], { attestations: { [key]: SIGNED } })).one('1.2', { quantity: 'marks' })
      .verdict,
  ).toBe('pass'),
);
