import { assessWith, SIGNED } from '@riverworthy/rulebook/testing';
import fc from 'fast-check';
import { floatingEquipment } from '..';
import { assess, equipment, pontoon, withDepth } from '../../test/pontoon';

it('has nothing to say of other vessels', async () => {
  const { findings, annexes } = await assessWith(floatingEquipment, {});
  expect([new Set(findings.map(({ verdict }) => verdict)), annexes]).toEqual([
    new Set(['not-applicable']),
    [],
  ]);
});

describe('17-2', () => {
  const anchored = (masses, more = {}) =>
    assess(
      {},
      {
        vessel: {
          selfPropelled: true,
          length: 40,
          lengthWaterline: 40,
          breadth: 5,
          breadthWaterline: 5,
          superstructures: [],
        },
        anchoring: { heldWhileWorking: true, bowAnchors: masses.map((massKg) => ({ massKg })) },
      },
      { derogations: { '17-2.2(i)': SIGNED }, ...more },
    );

  // 45 × 2 × √(5 × 40 / 8) = 450 kg; in a slow basin N = 40 × (5 + 2) = 280.
  it.each([
    [[450], undefined, 450, 'pass'],
    [[449.9], undefined, 450, 'fail'],
    [[300, 300], undefined, 450, 'fail'],
    [[], undefined, 450, 'fail'],
    [[280], 6, 280, 'pass'],
    [[279.9], 6, 280, 'fail'],
  ])('anchors of %j kg at a current of %s', async (masses, maxCurrentKmh, required, verdict) => {
    expect((await anchored(masses, { navigation: { maxCurrentKmh } })).one('17-2.2(i)')).toMatchObject({
      required,
      verdict,
    });
  });

  it('asks for the anchor under any derogation from section 10-1, and not without one', async () => {
    const verdictWith = async (derogations) =>
      (await anchored([100], { derogations })).one('17-2.2(i)').verdict;
    expect(await verdictWith({})).toBe('not-applicable');
    expect(await verdictWith({ '10-1.2.1': SIGNED })).toBe('fail');
  });

  it.each([
    ['17-2.1(iii)', { sleptOnBoard: true }, 'fail'],
    ['17-2.1(iii)', { sleptOnBoard: false }, 'pass'],
    ['17-2.2(ii)', { electricLighting: false }, 'fail'],
    ['17-2.2(ii)', { electricLighting: true }, 'pass'],
  ])('a derogation under %s with %j: %s', async (provision, fields, verdict) => {
    expect(
      (await assess({}, equipment(fields), { derogations: { [provision]: SIGNED } })).one(provision).verdict,
    ).toBe(verdict);
  });

  it.each([
    [2, 'fail'],
    [3, 'pass'],
  ])('%d extinguishers with loose gear, where 10-3.1 asks for 2: %s', async (extinguishers, verdict) => {
    const { one } = await assess({}, equipment({ looseWorkingGear: true, bilgePumpMotorDriven: false }), {
      fire: { extinguishers, baseExtinguishers: 2 },
    });
    expect(one('17-2.3(iii)', { quantity: 'extinguishers' }).verdict).toBe(verdict);
    expect(one('17-2.3(i)').verdict).toBe('fail');
  });
});

it.each([
  [74.9, 'fail'],
  [75, 'pass'],
  [75.1, 'pass'],
])('17-3.1: an alarm of %d dB(A) over noise of 70: %s', async (signalDba, verdict) => {
  const alarm = { fitted: true, places: [{ name: 'cab', signalDba, noiseDba: 70 }] };
  expect(
    (await assess({}, equipment({ personsAboard: true, alarm }))).one('17-3.1', { subject: 'cab' }).verdict,
  ).toBe(verdict);
});

describe('17-6', () => {
  it.each([
    [{ mass: 300, cog: [15, 0, 1.9] }, []],
    [{ mass: 300, cog: [15, 0, 2.01] }, ['kg']],
    [{ mass: 301, cog: [15, 0.1, 2] }, ['massDifference', 'centreOffset']],
  ])('a test that found %j leaves %j to review', async (heelingTest, quantities) => {
    const { all } = await assess({}, equipment({ heelingTest }));
    expect(all('17-6.1', { verdict: 'needs-review' }).map(({ quantity }) => quantity)).toEqual(quantities);
  });

  it.each([
    [315, 'pass'],
    [315.5, 'needs-review'],
    [316, 'fail'],
    [285.8, 'pass'],
    [285.5, 'needs-review'],
    [284.9, 'fail'],
  ])('draughts that give %d t against 300 t: %s', async (mass, verdict) => {
    const mean = (mass + 20) / 300;
    const draughtCheck = { draughtAft: mean + 0.1, draughtForward: mean - 0.1, otherMass: 20 };
    const { one } = await assess({}, equipment({ draughtCheck }));
    expect(one('17-6.2', { quantity: 'massDifference' }).verdict).toBe(verdict);
    expect(one('17-6.1').verdict).toBe('not-applicable');
  });
});

describe('17-7.3', () => {
  const dredging = (dredger, load) =>
    assess({ loads: [{ name: 'spoil', volume: 10, cog: [15, 0, 2], ...load }] }, equipment({ dredger }));

  it.each([
    ['sand-gravel', 15],
    ['very-wet-sand', 20],
    ['soil', 18],
    ['sand-water-mixture', 13],
  ])('10 m³ of %s weigh %d t, and 15 % more for a clamshell', async (material, mass) => {
    expect((await dredging('other', { material, mass })).one('17-7.3(i)')).toMatchObject({
      required: mass,
      verdict: 'pass',
    });
    const { one, annexes } = await dredging('clamshell', { material, mass });
    expect(one('17-7.3(ii)')).toMatchObject({ required: expect.closeTo(1.15 * mass), verdict: 'fail' });
    expect(annexes.find(({ kind }) => kind === 'flotation').displacement).toBeCloseTo(300 + 1.15 * mass);
  });

  it('wants the material of a dredger', async () => {
    expect((await assess({}, equipment({ dredger: 'other' }))).one('17-7.3(i)').verdict).toBe('missing-data');
  });

  it.each([
    [9.99, 'fail'],
    [10, 'pass'],
  ])('a lift of %d t by an excavator of 98.1 kN: %s', async (mass, verdict) => {
    const loads = [{ name: 'bucket', kind: 'lifted', mass, cog: [20, 0, 5] }];
    const { one } = await assess({ loads }, equipment({ dredger: 'hydraulic', liftingForceKn: 98.1 }));
    expect(one('17-7.3(iii)').verdict).toBe(verdict);
  });
});

describe('17-10 and 17-11', () => {
  const STEADY = { gearHeelsOrTrims: false, cogMayShift: false };
  const unproven = (under, fields, ...more) =>
    assess(
      {},
      equipment({ operatingConditions: undefined, ...fields }),
      { derogations: { [under]: SIGNED } },
      ...more,
    );

  it.each([
    ['17-10.1', STEADY, 'waived'],
    ['17-10.1', { ...STEADY, cogMayShift: true }, 'missing-data'],
    ['17-10.1', { gearHeelsOrTrims: false }, 'missing-data'],
    ['17-10.1', { classAttestation: SIGNED }, 'missing-data'],
    ['17-11', { classAttestation: SIGNED }, 'waived'],
    ['17-11', STEADY, 'missing-data'],
    ['17-5.2', STEADY, 'missing-data'],
  ])('a derogation on %s with %j leaves sections 17-4 to 17-8 %s', async (under, fields, verdict) => {
    const { findings, one } = await unproven(under, fields);
    const covered = findings.filter(
      (each) => /^17-[4-8]/.test(each.provision) && each.verdict !== 'not-applicable',
    );
    expect(new Set(covered.map((each) => each.verdict))).toEqual(new Set([verdict]));
    expect(one('17-9').verdict).toBe('missing-data');
  });

  it.each([
    ['17-10.2(i)', 'weathertight', 0.3],
    ['17-10.2(ii)', 'none', 0.5],
  ])('%s asks of an aperture that is %s %d m', async (provision, closure, required) => {
    const verdictAt = async (height) => {
      const hull = { openings: [{ name: 'hatch', position: [5, 0, 1.5 + height], closure }] };
      return (await unproven('17-10.1', STEADY, { hull })).one(provision, { quantity: 'safetyClearance' })
        .verdict;
    };
    expect([await verdictAt(required), await verdictAt(required - 0.001)]).toEqual(['pass', 'fail']);
  });

  it.each([
    [1.65, 'pass'],
    [1.649, 'fail'],
  ])('a side of %d m at a draught of 1.5 m: %s', async (depth, verdict) => {
    expect(
      (await unproven('17-10.1', STEADY, withDepth(depth))).one('17-10.2(i)', { quantity: 'freeboard' })
        .verdict,
    ).toBe(verdict);
  });
});

it('never turns a finding into a pass when data are taken away', async () => {
  const loads = [
    { name: 'grab', kind: 'lifted', mass: 18, cog: [18, -12, 14] },
    { name: 'sand', kind: 'lifted', material: 'soil', volume: 3, cog: [18, -12, 14] },
  ];
  const openings = [{ name: 'vent', position: [20, -4, 2.1], closure: 'none' }];
  const whole = pontoon(
    { loads },
    { hull: { openings } },
    equipment({ dredger: 'clamshell', float: 'vertical-sides' }),
  );
  const pathsIn = (node, path = []) =>
    Object.entries(node).flatMap(([key, value]) => [
      ...(Array.isArray(node) ? [] : [[...path, key]]),
      ...(typeof value === 'object' ? pathsIn(value, [...path, key]) : []),
    ]);
  const keyOf = ({ provision, subject, quantity }) => `${provision} ${subject} ${quantity}`;
  const passes = ({ findings }) => findings.filter(({ verdict }) => verdict === 'pass').map(keyOf);
  const before = await assessWith(floatingEquipment, whole);
  expect(before.one('17-5.2').verdict).toBe('fail');
  const optional = pathsIn(whole).filter(
    (path) => !/name|type|position|closure|box\.|^vessel$/.test(path.join('.')),
  );

  await fc.assert(
    fc.asyncProperty(fc.subarray(optional, { minLength: 1, maxLength: 3 }), async (paths) => {
      const less = structuredClone(whole);
      for (const path of paths)
        Reflect.deleteProperty(path.slice(0, -1).reduce((node, key) => node?.[key], less) ?? {}, path.at(-1));
      expect(passes(before)).toEqual(
        expect.arrayContaining(passes(await assessWith(floatingEquipment, less))),
      );
    }),
    { seed: 17, numRuns: 80 },
  );
});
