import { assessCargo, assessPassenger } from '../test/assess';

const rooms = (kind, count) => ({
  rooms: Array.from({ length: count }, (_, i) => ({ name: `${kind} ${i}`, kind })),
});

describe('15-7.2 against the partitions and rooms', () => {
  const wall = (type, redundantPlant) => ({
    name: type,
    between: ['engine-room', 'engine-room'],
    type,
    redundantPlant,
  });

  it.each([
    ['A60', 2, [wall('A60', true)], 'pass'],
    ['A60', 2, [wall('A0', false)], 'needs-review'],
    ['A60', 3, [wall('A0', false)], 'needs-review'],
    ['A60', 3, [wall('A60', true), wall('A30', true)], 'needs-review'],
    ['A60', 3, [wall('A60', true), wall('A0', false)], 'pass'],
    ['not-adjacent', 2, [wall('A0', false)], 'needs-review'],
    ['not-adjacent', 3, [wall('A0', false)], 'not-applicable'],
    ['A30', 2, [wall('A30', true)], 'fail'],
  ])('%s with %d engine rooms and %j: %s', async (commonPartition, count, partitions, verdict) => {
    const { one } = await assessPassenger({
      systems: { secondPropulsion: { commonPartition } },
      accommodation: rooms('engine-room', count),
      fire: { partitions },
    });
    expect(one('15-7.2', { quantity: 'commonPartition' }).verdict).toBe(verdict);
  });

  it.each([
    [1, 'needs-review'],
    [2, 'pass'],
  ])('a separate engine room among %d listed: %s', async (count, verdict) => {
    const { one } = await assessPassenger({ accommodation: rooms('engine-room', count) });
    expect(one('15-7.2', { quantity: 'separateEngineRoom' }).verdict).toBe(verdict);
  });
});

it('does not leave a listed lift off the emergency source', async () => {
  const { one } = await assessPassenger({
    systems: { emergencySupply: { lifts: { fitted: false } } },
    accommodation: rooms('lift', 1),
  });
  expect(one('15-10.5(iv)').verdict).toBe('needs-review');
  expect(one('15-10.5', { quantity: 'emergencyPower' }).verdict).toBe('needs-review');
});

it.each([
  ['15-10.3(v)', 'engineRooms', rooms('engine-room', 1)],
  ['15-10.4(iii)', 'reducedMobilityAreas', { ...rooms('lounge', 1), reducedMobility: ['lounge 0'] }],
])('%s does not take "no such place" for %s that are listed', async (provision, quantity, accommodation) => {
  const { one } = await assessPassenger({
    systems: { lighting: { [quantity]: 'no-such-place' } },
    accommodation,
  });
  expect(one(provision, { quantity }).verdict).toBe('needs-review');
});

it('does not take a lateral projection that is less than the outline', async () => {
  const windageProfile = [
    [0, 0],
    [100, 0],
    [100, 7.5],
    [0, 7.5],
  ];
  const { one } = await assessCargo({
    systems: { lateralProjectionArea: 700 },
    hull: { windageProfile },
    cargo: { onDeck: true, deckCargo: { length: 60, height: 2 } },
  });
  expect(one('20B-6.1.2')).toMatchObject({ verdict: 'missing-data' });
});
