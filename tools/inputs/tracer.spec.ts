import { parseDossier } from '@riverworthy/dossier';
import { informs, pathFinder, rule, section } from '@riverworthy/rulebook';
import { TEST_RULEBOOK } from '@riverworthy/rulebook/testing';
import { only } from '@riverworthy/scopes';
import { asSent, given, missing, once, prepared } from '@riverworthy/working';
import { inputList, unlisted } from './lists';
import { assessTraced } from './tracer';

const dossier = parseDossier({
  format: 1,
  vessel: { name: 'Test', type: 'tug', length: 20, breadth: 5 },
  navigation: { zones: ['3'] },
  anchoring: { bowAnchors: [{ name: 'Port', massKg: 300 }] },
});

const reading = (id, read, more = {}) =>
  rule({ id, provision: id, title: id, check: (context) => (read(context), []), ...more });

async function inputsOf(rules, prepare = undefined) {
  const tested = section({ service: 'ship-systems', rulebook: TEST_RULEBOOK, rules, prepare });
  const { reads } = await assessTraced(tested, { dossier, edition: '2011', date: '2026-06-01' }, {});
  return Object.fromEntries([...reads].map(([id, paths]) => [id, inputList([...paths])]));
}

test.each([
  ['a field, stated or not', ({ vessel }) => vessel.length + vessel.depth, ['vessel.length', 'vessel.depth']],
  ['a field of a list', ({ anchoring }) => anchoring.bowAnchors[0].massKg, ['anchoring.bowAnchors.massKg']],
  [
    'a list whose item is copied',
    ({ anchoring }) => ({ ...anchoring.bowAnchors[0] }),
    ['anchoring.bowAnchors'],
  ],
  [
    'what is reported as missing',
    () => {
      throw missing('loading.tanks[2].density');
    },
    ['loading.tanks.density'],
  ],
  [
    'nothing of a section that is copied or sent',
    ({ vessel, anchoring }) => [{ ...vessel }, asSent(anchoring)],
    [],
  ],
  ['nothing of a search for a path', ({ anchoring }) => pathFinder({ anchoring }), []],
])('the inputs of a rule hold %s', async (_, read, inputs) => {
  expect(await inputsOf([reading('a', read)])).toEqual({ a: inputs });
});

test('shared work lends its reads to each rule that uses it, and to no other', async () => {
  const prepare = async ({ vessel }) => {
    const length = once(() => vessel.length);
    const area = await prepared(async () => (await Promise.resolve(length())) * vessel.breadth);
    return { length, area };
  };
  const rules = [
    reading('area', ({ facts }) => facts.area()),
    reading('length', ({ facts }) => facts.length()),
    reading('neither', () => 0),
  ];
  expect(await inputsOf(rules, prepare)).toEqual({
    area: ['vessel.length', 'vessel.breadth'],
    length: ['vessel.length'],
    neither: [],
  });
});

test('scopes and waivers count, and a waiver counts too for the provision that grants it', async () => {
  const waived = reading('a', ({ vessel }) => given(vessel, 'depth'), {
    appliesTo: only(({ vessel }) => vessel.type === 'tug', 'Not a tug.'),
    waivers: [{ under: '2', when: ({ vessel }) => vessel.length < 25 }],
  });
  expect(await inputsOf([waived, ...informs({}, [['relief', '2', 'Small vessels']])])).toEqual({
    a: ['vessel.type', 'vessel.length', 'vessel.depth'],
    relief: ['vessel.length'],
  });
});

test('a list accounts for what is under its paths and what holds them, and for no more', () => {
  const list = ['vessel.length', 'hull.box', 'loading.tanks.density'];
  const others = ['vessel.lengthOverall', 'loading.tanks.x', 'loading.tanks.*'];
  expect(unlisted(['vessel.length', 'hull.box.depth', 'loading.tanks', ...others], list)).toEqual(others);
});
