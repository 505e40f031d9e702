import { parseDossier } from '..';

const parsing = (sections) => () =>
  parseDossier({
    format: 1,
    vessel: { name: 'Test', type: 'tug' },
    navigation: { zones: ['3'] },
    ...sections,
  });
const hull = { compartments: [{ name: 'hold' }], bulkheadDoors: [{ name: 'hold' }] };
const loading = { tanks: [{ name: 'hold', content: 'ballast' }] };
const exits = (...links) => ({
  accommodation: {
    rooms: [{ name: 'bar', kind: 'lounge' }],
    exits: links.map((link, i) => ({
      name: `E${i}`,
      kind: 'watertight-door',
      from: 'bar',
      to: 'outside',
      ...link,
    })),
  },
});

it.each([
  [
    'operatingConditions[0].tanks[0].name',
    (name) => ({
      floatingEquipment: {
        operatingConditions: [{ name: 'work', tanks: [{ name, leastPercent: 0, mostPercent: 50 }] }],
      },
    }),
  ],
  ['alarmTriggerCompartments[0]', (name) => ({ lifesaving: { alarmTriggerCompartments: [name] } })],
  ['bilgeAlarmCompartments[0]', (name) => ({ lifesaving: { bilgeAlarmCompartments: [name] } })],
  ['exits[0].bulkheadDoor', (bulkheadDoor) => exits({ bulkheadDoor })],
  [
    'doors[0].bulkheadDoor',
    (bulkheadDoor) => ({
      fire: {
        partitions: [{ name: 'wall', between: ['galley', 'lounge'] }],
        doors: [{ name: 'door', partition: 'wall', watertight: true, bulkheadDoor }],
      },
    }),
  ],
])('refuses an unknown name in %s', (path, naming) => {
  expect(parsing({ hull, loading, ...naming('hold') })).not.toThrow();
  expect(parsing({ hull, loading, ...naming('holt') })).toThrow(path);
});

it('refuses one bulkhead door for two exits', () =>
  expect(parsing({ hull, ...exits({ name: 'hold' }, { bulkheadDoor: 'hold' }) })).toThrow(/already/));

it('refuses a bulkhead door for an exit that is not watertight', () =>
  expect(parsing({ hull, ...exits({ kind: 'door', bulkheadDoor: 'hold' }) })).toThrow(/watertight/));

it.each([
  ['hull', 'compartments', 300, {}],
  ['hull', 'crossFlooding', 300, { from: 'a', to: 'b' }],
  ['loading', 'tanks', 200, { content: 'ballast' }],
  ['riverSea', 'plans', 100, { kind: 'other' }],
  ['floatingEquipment', 'operatingConditions', 100, {}],
])('takes no more of %s.%s than %d', (section, key, most, fields) => {
  const listing = (length) =>
    parsing({ [section]: { [key]: Array.from({ length }, (_, i) => ({ name: `No. ${i}`, ...fields })) } });
  expect(listing(most)).not.toThrow();
  expect(listing(most + 1)).toThrow(`at most ${most} items`);
});

it('takes no more than 100 boxes for a space', () => {
  const listing = (length) =>
    parsing({ hull: { compartments: [{ name: 'hold', boxes: Array(length).fill({}) }] } });
  expect(listing(100)).not.toThrow();
  expect(listing(101)).toThrow('at most 100 items');
});
