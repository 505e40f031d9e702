import { SIGNED } from '@riverworthy/rulebook/testing';
import { assessCargo, assessPassenger } from '../../test/assess';

describe('prohibited equipment', () => {
  it.each([
    ['i', 'fuelLamps'],
    ['ii', 'vaporizingOilStoves'],
    ['iii', 'solidFuelHeaters'],
    ['iv', 'wickBurners'],
    ['v', 'liquefiedGasDevices'],
  ])('15-1.2(%s) fails on one of %s', async (item, kind) => {
    const { findings } = await assessPassenger({ systems: { appliances: { [kind]: 1 } } });
    expect(findings.filter(({ verdict }) => verdict === 'fail')).toMatchObject([
      { provision: `15-1.2(${item})` },
    ]);
  });

  it.each([
    [44.99, true, true, 'not-applicable'],
    [45, true, true, 'not-applicable'],
    [45.01, true, true, 'fail'],
    [45, false, true, 'fail'],
    [45, true, false, 'fail'],
    [45, true, undefined, 'missing-data'],
    [undefined, true, true, 'missing-data'],
    [undefined, false, true, 'fail'],
  ])(
    'gas on %s m with alarms %s and %s: %s',
    async (length, carbonMonoxideAlarm, explosiveGasAlarm, verdict) => {
      const appliances = { liquefiedGasDevices: 2, carbonMonoxideAlarm, explosiveGasAlarm };
      const { one } = await assessPassenger({
        vessel: { length, lengthWaterline: 40 },
        systems: { appliances },
      });
      expect(one('15-1.2(v)').verdict).toBe(verdict);
      if (verdict !== 'missing-data') expect(one('15-1.2(v)').note).toContain('15-14.6');
    },
  );

  it('refuses passengers on a vessel without power', async () => {
    expect((await assessPassenger({ vessel: { selfPropelled: false } })).one('15-1.3').verdict).toBe('fail');
  });

  it('leaves cargo vessels alone', async () => {
    const chapter = (await assessCargo()).findings.filter(({ provision }) => provision.startsWith('15-'));
    expect(new Set(chapter.map(({ verdict }) => verdict))).toEqual(new Set(['not-applicable']));
  });
});

describe('second propulsion', () => {
  const withSecond = (secondPropulsion, more = {}) =>
    assessPassenger({ systems: { secondPropulsion }, ...more });

  it.each([
    [24.99, 'not-applicable'],
    [25, 'not-applicable'],
    [25.01, 'fail'],
    [undefined, 'missing-data'],
  ])('none on a waterline of %s m: %s', async (lengthWaterline, verdict) => {
    const { one } = await withSecond({ fitted: false }, { vessel: { lengthWaterline } });
    expect(one('15-7.1').verdict).toBe(verdict);
  });

  it.each(['independent', 'givesSteerageway'])('fails unless %s', async (key) => {
    expect((await withSecond({ [key]: false })).one('15-7.1').verdict).toBe('fail');
  });

  it('fails in a shared engine room', async () => {
    const { all } = await withSecond({ separateEngineRoom: false });
    expect(all('15-7.2').map(({ verdict }) => verdict)).toEqual(['fail', 'not-applicable']);
  });

  it.each([
    ['A60', 'pass'],
    ['A30', 'fail'],
    ['not-adjacent', 'not-applicable'],
    [undefined, 'missing-data'],
  ])('partition %s: %s', async (commonPartition, verdict) => {
    expect(
      (await withSecond({ commonPartition })).one('15-7.2', { quantity: 'commonPartition' }).verdict,
    ).toBe(verdict);
  });

  it.each([
    [true, '15-14.9(ii)'],
    [false, '15-7, footnote 2'],
    [undefined, '15-7, footnote 2'],
  ])('with own territory %s is waived under %s', async (ownTerritoryOnly, under) => {
    const { one } = await withSecond(
      { fitted: false },
      { navigation: { ownTerritoryOnly }, derogations: { '15-7.1': SIGNED } },
    );
    expect(one('15-7.1')).toMatchObject({ verdict: 'waived', basis: { under } });
  });
});

describe('lighting', () => {
  const failing = async (lighting) =>
    (await assessPassenger({ systems: { lighting } })).findings
      .filter(({ verdict }) => verdict === 'fail')
      .map(({ provision }) => provision);

  it.each([
    ['lifesavingStations', 'i', undefined],
    ['escapeRoutes', 'ii', 'i'],
    ['escapeMarkings', 'iii', 'ii'],
    ['reducedMobilityAreas', 'iv', 'iii'],
    ['controlCentres', 'v', 'iv'],
    ['engineRooms', 'v', undefined],
    ['steeringRooms', 'v', 'iv'],
    ['wheelhouse', 'vi', undefined],
    ['emergencyPowerRoom', 'vii', 'v'],
    ['extinguisherPoints', 'viii', 'vi'],
    ['musterAreas', 'ix', undefined],
  ])('of %s is item %s, and item %s for emergencies', async (place, item, emergencyItem) => {
    const emergency = emergencyItem ? [`15-10.4(${emergencyItem})`] : [];
    expect(await failing({ [place]: 'main' })).toEqual(emergency);
    expect(await failing({ [place]: 'unlit' })).toEqual([`15-10.3(${item})`, ...emergency]);
  });

  it('asks for no attestation of a place that is not there', async () => {
    const { one } = await assessPassenger({ systems: { lighting: { emergencyPowerRoom: 'no-such-place' } } });
    expect(one('15-10.3(vii)').verdict).toBe('not-applicable');
  });

  it('lets an attestation settle adequacy, but not light a dark place', async () => {
    const { all } = await assessPassenger({
      systems: { lighting: { wheelhouse: 'unlit' } },
      attestations: { '15-10.3': SIGNED },
    });
    expect(all('15-10.3(vi)').map(({ verdict }) => verdict)).toEqual(['fail', 'pass']);
  });
});

describe('emergency supply', () => {
  const withSupply = (emergencySupply) => assessPassenger({ systems: { emergencySupply } });

  // 18 + 0.4 + 1 + 0.3 kW, and 4.5 kW for the lift.
  it.each([
    [24.19, true, 24.2, 'fail'],
    [24.2, true, 24.2, 'pass'],
    [24.21, true, 24.2, 'pass'],
    [19.7, false, 19.7, 'pass'],
  ])('%d kW with lifts %s against %d kW: %s', async (capacityKw, fitted, required, verdict) => {
    const { one } = await withSupply({ capacityKw, lifts: { fitted } });
    expect(one('15-10.5', { quantity: 'emergencyPower' })).toMatchObject({
      required: expect.closeTo(required, 9),
      verdict,
    });
  });

  it.each([
    ['i', 'audibleWarning', 'connected'],
    ['ii', 'searchlight', 'connected'],
    ['ii', 'searchlight', 'fromWheelhouse'],
    ['iii', 'fireAlarm', 'connected'],
    ['iv', 'lifts', 'connected'],
  ])('15-10.5(%s) needs %s %s', async (item, consumer, quantity) => {
    const { one } = await withSupply({ [consumer]: { [quantity]: false } });
    expect(one(`15-10.5(${item})`, { quantity }).verdict).toBe('fail');
  });
});
