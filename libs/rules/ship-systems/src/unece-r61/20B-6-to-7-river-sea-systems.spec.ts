import { assessCargo } from '../../test/assess';

describe('thrusters', () => {
  const thruster = async (systems, more = {}) =>
    (
      await assessCargo({
        systems: { bowThruster: false, lateralProjectionArea: undefined, ...systems },
        ...more,
      })
    ).one('20B-6.1.2');
  const box = (bottom, top) => ({
    windageProfile: [
      [0, bottom],
      [0, top],
      [100, top],
      [100, bottom],
    ],
  });
  const BARE_DECK = { onDeck: false };

  it.each([
    [799.9, false, 'not-applicable'],
    [800, false, 'not-applicable'],
    [800.1, false, 'fail'],
    [800.1, true, 'pass'],
    [800.1, undefined, 'missing-data'],
    [undefined, true, 'missing-data'],
  ])('%s m² with stern thruster %s: %s', async (lateralProjectionArea, sternThruster, verdict) => {
    expect((await thruster({ lateralProjectionArea, sternThruster })).verdict).toBe(verdict);
  });

  it.each([
    ['of 800 m²', box(0, 8), BARE_DECK, 'not-applicable'],
    ['of 801 m²', box(0, 8.01), {}, 'fail'],
    ['that starts at the waterline', box(3, 9), BARE_DECK, 'missing-data'],
    ['with deck cargo not stated', box(0, 7), {}, 'missing-data'],
    [
      'with 100 m² of cargo',
      box(0, 7),
      { onDeck: true, deckCargo: { length: 50, height: 2 } },
      'not-applicable',
    ],
    [
      'with 102 m² of cargo',
      box(0, 7),
      { onDeck: true, deckCargo: { length: 51, height: 2 } },
      'missing-data',
    ],
  ])('an outline %s', async (_, hull, cargo, verdict) => {
    expect((await thruster({}, { hull, cargo })).verdict).toBe(verdict);
  });

  it('does not let a stated area hide a larger outline', async () => {
    expect((await thruster({ lateralProjectionArea: 700 }, { hull: box(0, 9) })).verdict).toBe('fail');
  });

  it.each([
    ['motor-tanker', 'fail'],
    ['pusher', 'not-applicable'],
    ['barge', 'not-applicable'],
  ])('a large %s without one: %s', async (type, verdict) => {
    expect((await thruster({ lateralProjectionArea: 900 }, { vessel: { type } })).verdict).toBe(verdict);
  });
});

describe('power plant', () => {
  it.each([
    ['20B-7.1.1', 'closedSpaceMinimum', 'closedSpaceMinC', 0, 1, '2011', false],
    ['20B-7.1.1', 'closedSpaceMaximum', 'closedSpaceMaxC', 50, -1, '2011', false],
    ['20B-7.1.1', 'closedSpaceMaximum', 'closedSpaceMaxC', 45, -1, 'early-draft', false],
    ['20B-7.1.1', 'openDeckMinimum', 'openDeckMinC', -25, 1, '2011', false],
    ['20B-7.1.1', 'openDeckMaximum', 'openDeckMaxC', 50, -1, '2011', false],
    ['20B-7.1.1', 'openDeckMaximum', 'openDeckMaxC', 45, -1, 'early-draft', false],
    ['20B-7.1.1', 'outboardWater', 'outboardWaterC', 20, -1, '2011', false],
    ['20B-7.1.1', 'outboardWater', 'outboardWaterC', 32, -1, 'early-draft', true],
    ['20B-7.1.2', 'list', 'list', 15, -1, '2011', false],
    ['20B-7.1.2', 'trim', 'trim', 5, -1, '2011', false],
    ['20B-7.1.2', 'roll', 'roll', 22.5, -1, '2011', false],
    ['20B-7.1.2', 'pitch', 'pitch', 7.5, -1, 'early-draft', false],
    ['20B-7.2.1(i)', 'reversingTime', 'reversingFullSpeedS', 25, 1, '2011', false],
    ['20B-7.2.1(ii)', 'reversingTime', 'reversingLowSpeedS', 15, 1, '2011', false],
  ])('%s %s bounds %s at %d', async (provision, quantity, key, required, worse, edition, tropics) => {
    for (const [step, verdict] of [
      [-0.1, 'pass'],
      [0, 'pass'],
      [0.1, 'fail'],
    ]) {
      const systems = { powerPlant: { [key]: required + worse * step } };
      const { one } = await assessCargo({ systems, navigation: { tropics } }, { edition });
      expect(one(provision, { quantity })).toMatchObject({ required, verdict });
    }
  });

  it.each([
    [true, 'pass'],
    [false, 'not-applicable'],
    [undefined, 'missing-data'],
  ])('a barge with auxiliary plant %s: %s', async (auxiliaryPowerPlant, verdict) => {
    const { all, one } = await assessCargo({ vessel: { type: 'barge' }, systems: { auxiliaryPowerPlant } });
    expect(all('20B-7.1.2')[0].verdict).toBe(verdict);
    expect(one('20B-7.2.1(i)').verdict).toBe('not-applicable');
  });

  it.each([
    [false, { verdict: 'not-applicable' }],
    [undefined, { verdict: 'missing-data', required: 25 }],
  ])('reversing with combustion engines %s', async (combustionEngines, finding) => {
    const { one } = await assessCargo({ systems: { powerPlant: { combustionEngines } } });
    expect(one('20B-7.2.1(i)')).toMatchObject(finding);
  });
});
