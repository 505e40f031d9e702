import { Flooding } from '@riverworthy/damage';
import { SIGNED } from '@riverworthy/rulebook/testing';
import { inlineSweep } from '@riverworthy/working';
import {
  assessBox,
  B,
  boxContext,
  boxSubdivision,
  D,
  KG,
  L,
  MASS,
  replacing,
  rootOf,
} from '../../test/damage';
import { standardConditions, standardLoadings } from './15-3.2-loading-conditions';
import { damageChecker } from './15-3.7-damage-studies';

const conditionsOf = (context) => standardConditions(context, standardLoadings(context));

const { sin, cos, tan, atan, sqrt, PI } = Math;
const degrees = (angle) => (angle * 180) / PI;
const PERSONS_LEVER = (1.1 * 100 * 0.075 * (B / 2)) / MASS;

/** The wall-sided box less a full-height space, `span` wide about `offset` on an axis where the box is `whole` wide. */
function lessSpace({ whole, span, offset, across, mass = MASS, kg = KG }) {
  const lost = 0.95 * span * across;
  const area = L * B - lost;
  const centre = (-lost * offset) / area;
  const inertia = (L * B * whole ** 2) / 12 - lost * (span ** 2 / 12 + offset ** 2) - area * centre ** 2;
  const [draught, bm] = [mass / area, inertia / mass];
  const gm = draught / 2 + bm - kg;
  const angle = rootOf((a) => tan(a) * (gm + (bm / 2) * tan(a) ** 2) - Math.abs(centre));
  return {
    draught,
    angle,
    depthAt: (distance) => (draught + tan(angle) * (distance - centre)) * cos(angle),
    clearance: (D - draught - tan(angle) * (whole / 2 + Math.abs(centre))) * cos(angle),
    gz: (a) => sin(a) * (gm + (bm / 2) * tan(a) ** 2) - Math.abs(centre) * cos(a),
    work: (a) => -gm * cos(a) + (bm / 2) * (1 / cos(a) + cos(a)),
  };
}

const MIDSHIP = lessSpace({ whole: B, span: B, offset: 0, across: 6 });
const WING = lessSpace({ whole: B, span: 2, offset: 4, across: 6 });
const BUT_S = lessSpace({ whole: B, span: 8, offset: 1, across: 6 });
const WINGED = replacing('C4', { name: 'P', y: [3, 5] }, { y: [-3, 3] }, { name: 'S', y: [-5, -3] });
const ONE_COMPARTMENT = { derogations: { '15-3.9(ii)': SIGNED } };

describe('against closed forms', () => {
  it('floods a midship compartment', async () => {
    const { values } = (await assessBox()).result('C4');
    expect(values.deckClearance).toBeCloseTo(MIDSHIP.clearance, 6);
    expect(values.heel).toBeCloseTo(degrees(rootOf((a) => MIDSHIP.gz(a) - PERSONS_LEVER)), 4);
  });

  it('floods an end compartment', async () => {
    const end = lessSpace({ whole: L, span: 7, offset: 21.5, across: B });
    const { values, flotation } = (await assessBox()).result('C7');
    expect(flotation.trim).toBeCloseTo(degrees(end.angle), 5);
    expect(values.deckClearance).toBeCloseTo(end.clearance, 6);
  });

  it('floods a wing compartment, with the persons on its side', async () => {
    const { result } = await assessBox({ hull: { compartments: WINGED } });
    expect(result('P').flotation.heel).toBeCloseTo(-degrees(WING.angle), 4);
    expect(result('S').values.deckClearance).toBeCloseTo(WING.clearance, 5);
    for (const name of ['P', 'S'])
      expect(result(name).values.heel).toBeCloseTo(degrees(rootOf((a) => WING.gz(a) - PERSONS_LEVER)), 4);
  });

  it('ends the lever and the area at an unprotected opening on either side', async () => {
    const openings = [
      { name: 'Vent', position: [25, 5, 1.48], closure: 'none', leadsTo: 'C1' },
      { name: 'Door', position: [25, -5, 1.46], closure: 'weathertight', leadsTo: 'C1' },
    ];
    const [from, to] = [rootOf((a) => MIDSHIP.gz(a) - PERSONS_LEVER), atan((1.48 - MIDSHIP.draught) / 5)];
    const { values } = (await assessBox({ hull: { openings } })).result('C4');
    expect(values.lever).toBeCloseTo(MIDSHIP.gz(to) - PERSONS_LEVER, 5);
    expect(values.area).toBeCloseTo(MIDSHIP.work(to) - MIDSHIP.work(from) - PERSONS_LEVER * (to - from), 7);
    expect(values.openingClearance).toBeCloseTo(1.46 - MIDSHIP.draught, 6);
  });

  it('gives an intermediate stage the gross free surface', async () => {
    const level = MIDSHIP.draught / 2;
    const water = 0.95 * 6 * B * level;
    const mass = MASS + water;
    const bm = ((L - 6) * B ** 3) / 12 / mass;
    const gm = mass / (L * B) / 2 + bm - (MASS * KG + (water * level) / 2) / mass;
    const flooding = new Flooding(await boxSubdivision(), conditionsOf(boxContext())[0]);
    expect(flooding.intermediate([3], 0.5).body.upright().gm).toBeCloseTo(gm, 7);
  });

  describe('with a tank of 98 % fuel inside the compartment', () => {
    const assessed = () =>
      assessBox({
        loading: { tanks: [{ name: 'T', content: 'fuel', density: 0.85, x: [24, 26], z: [0, 1] }] },
      });

    it('keeps its liquid and its buoyancy while it is whole', async () =>
      expect((await assessed()).result('C4').values.deckClearance).toBeCloseTo(
        D - (MASS + 0.98 * 0.85 * 20 - 0.95 * 20) / (B * (L - 0.95 * 6)),
        6,
      ));

    it('loses both when it is damaged', async () =>
      expect((await assessed()).result('C4 + T').values.deckClearance).toBeCloseTo(MIDSHIP.clearance, 6));
  });
});

describe('openings that go under', () => {
  // Dry at rest with C4 flooded, and under water once the persons crowd to its side.
  const hatch = (leadsTo) => ({
    name: 'Hatch',
    position: [25, 5, MIDSHIP.draught + 0.02],
    closure: 'weathertight',
    leadsTo,
  });

  it('flood one room after another', async () => {
    const next = { name: 'Door', position: [25, 5, MIDSHIP.draught + 0.2], closure: 'none', leadsTo: 'C5' };
    const { result } = await assessBox({ hull: { openings: [hatch('C3'), next] } });
    expect(result('C4').alsoFlooded).toEqual(['C3', 'C5']);
    expect(result('C4').values.deckClearance).toBeCloseTo(
      lessSpace({ whole: B, span: B, offset: 0, across: 22 }).clearance,
      6,
    );
  });

  it('flood their room for the persons on the other side too', async () => {
    const position = [25, -5, lessSpace({ whole: B, span: 6, offset: 0, across: 6 }).draught + 0.02];
    const { result } = await assessBox({
      hull: { compartments: WINGED, openings: [{ ...hatch('P'), position }] },
    });
    expect(result('C4').values.heel).toBeCloseTo(degrees(rootOf((a) => BUT_S.gz(a) - PERSONS_LEVER)), 4);
  });

  it('leave no pass when they lead to no named room', async () => {
    const { laden, result } = await assessBox({ hull: { openings: [hatch()] } });
    for (const provision of ['15-3.11(i)', '15-3.11(iii)', '15-3.8'])
      expect(laden(provision)).toMatchObject({
        verdict: 'missing-data',
        missing: ['hull.openings[0].leadsTo'],
      });
    expect(result('C4').verdict).toBe('fail');
  });

  it('let nothing in when they are watertight', async () => {
    const { laden } = await assessBox({ hull: { openings: [{ ...hatch(), closure: 'watertight' }] } });
    expect(laden('15-3.11(i)').verdict).toBe('pass');
  });

  it('need review when they lead only into the damaged room', async () => {
    const openings = [{ name: 'Vent', position: [50, 0, 2], closure: 'none', leadsTo: 'C7' }];
    const { laden } = await assessBox({ ...ONE_COMPARTMENT, hull: { openings } });
    expect(laden('15-3.9(iii)', 'openingClearance').verdict).toBe('needs-review');
  });
});

describe('cross-flooding', () => {
  // S·f is 0.025 m².
  const DUCT = {
    name: 'Duct',
    from: 'P',
    to: 'S',
    position: [25, 0, 0.2],
    area: 0.05,
    friction: 3,
    selfActing: true,
    shutOffDevice: false,
  };
  const withDucts = (compartments, ...ducts) =>
    assessBox({ hull: { compartments, crossFlooding: ducts.map((duct) => ({ ...DUCT, ...duct })) } });
  const withDuct = (changes) => withDucts(WINGED, changes);
  const minutes = (volume, section, head) => (2 * volume) / section / sqrt(2 * 9.81 * head) / 60;
  const headAt = (state, y) => state.depthAt(y) - 0.2 * cos(state.angle);
  const P_TO_S = minutes((0.95 * 12 * MASS) / (L * B - 0.95 * 24), 0.025, headAt(WING, -3));

  it('is timed by the head at the outlet, and the state before it is an intermediate stage', async () => {
    const { result } = await withDuct({});
    expect(result('P').values.equalisationTime).toBeCloseTo(P_TO_S, 4);
    expect(result('P').flotation.heel).toBeCloseTo(0, 6);
    expect(result('P, before equalisation').values.stageHeel).toBeCloseTo(degrees(WING.angle), 4);
  });

  it.each([
    [0.999, 'fail'],
    [1.001, 'pass'],
  ])('with %d times the area that takes 15 minutes: %s', async (factor, verdict) => {
    const time = (await withDuct({})).laden('15-3.13(iv)').actual;
    expect((await withDuct({ area: (factor * 0.05 * time) / 15 })).laden('15-3.13(iv)').verdict).toBe(
      verdict,
    );
  });

  it.each([
    [{ shutOffDevice: true }, 'pass', 'fail'],
    [{ selfActing: false }, 'fail', 'pass'],
    [{ position: [25, 0, 2] }, 'pass', 'pass'],
    // Under water amidships, but the list lifts its outlet clear.
    [{ position: [25, 0, 1.2] }, 'pass', 'pass'],
  ])('earns no credit with %j', async (changes, acts, open) => {
    const { one, result } = await withDuct(changes);
    expect([one('15-3.13(ii)').verdict, one('15-3.13(iii)').verdict]).toEqual([acts, open]);
    expect(result('P').values.heel).toBeCloseTo(degrees(rootOf((a) => WING.gz(a) - PERSONS_LEVER)), 4);
  });

  it.each([
    ['to the level outside', [0, 4], 0],
    ['until it is full', [0, 0.7], 0],
    ['from a floor above the duct', [0.5, 4], 0],
    ['over a bend above its top', [0, 0.7], 0.9],
  ])("fills a room %s in the time that Bernoulli's equation gives", async (_, z, height) => {
    // These rooms take next to no water, so the draught stays at 1.2 m.
    const permeability = 1e-7;
    const others = [
      { name: 'Under', y: [-5, -3], z: [0, z[0]] },
      { name: 'Over', y: [-5, -3], z: [z[1], 4] },
    ].filter((room) => room.z[0] < room.z[1]);
    const compartments = replacing(
      'C4',
      { name: 'P', y: [3, 5], permeability },
      { y: [-3, 3] },
      { name: 'S', y: [-5, -3], z, permeability },
      ...others,
    );
    const { result } = await withDucts(compartments, {
      position: [25, 0, height],
      area: 0.05 * permeability,
    });
    // dt = A·dh / (S·f·√(2g·head)), summed over u = √(1.2 − h), in which it has no pole.
    const [first, last, steps] = [sqrt(1.2 - z[0]), sqrt(Math.max(0, 1.2 - z[1])), 1000];
    let seconds = 0;
    for (let i = 0.5; i < steps; i++) {
      const u = last + ((first - last) * i) / steps;
      const head = Math.min(u ** 2, 1.2 - height);
      seconds += (12 * 2 * u * ((first - last) / steps)) / (0.025 * sqrt(2 * 9.81 * head));
    }
    expect(result('P').values.equalisationTime).toBeCloseTo(seconds / 60, 3);
  });

  it('adds the sections of ducts side by side', async () => {
    const { result } = await withDucts(WINGED, {}, { name: 'Second', area: 0.1 });
    expect(result('P').values.equalisationTime).toBeCloseTo(P_TO_S / 3, 4);
  });

  it('draws the water for the last room of a chain through every duct before it', async () => {
    const { result } = await withDucts(
      WINGED,
      { to: 'C4', position: [25, 3, 0.2] },
      { name: 'Wide', from: 'C4', position: [25, -3, 0.2], area: 1 },
    );
    const inSeries = 1 / Math.hypot(1 / 0.025, 1 / 0.5);
    expect(result('P').values.equalisationTime).toBeCloseTo(
      minutes((0.95 * 36 * BUT_S.depthAt(0)) / cos(BUT_S.angle), 0.025, headAt(WING, 3)) +
        minutes(0.95 * 12 * MIDSHIP.draught, inSeries, headAt(BUT_S, -3)),
      3,
    );
  });

  it.each([false, true])(
    'times a duct beside one that is under water only at first, with a shut-off device: %s',
    async (shutOffDevice) => {
      const compartments = WINGED.map((each) =>
        each.name === 'C3' ? { ...each, permeability: 1e-9 } : each,
      );
      const high = { name: 'High', to: 'C3', position: [22, 5, 1.335], shutOffDevice };
      const { result } = await withDucts(compartments, {}, high);
      expect(result('P').values.equalisationTime).toBeCloseTo(P_TO_S, 4);
      expect(result('P').alsoFlooded).toEqual(['C3', 'S']);
    },
  );

  it('refuses a duct to nowhere', () =>
    expect(withDuct({ to: 'C44' })).rejects.toThrow(/"C44" is not the name/));
});

describe('cutting curves short', () => {
  const changes = {
    hull: {
      compartments: WINGED,
      openings: [{ name: 'Vent', position: [30, 4, 3.9], closure: 'none', leadsTo: 'C1' }],
    },
  };
  const inline = inlineSweep(() => undefined);

  it('changes no finding, nor does the order of the work', async () => {
    const inFull = (task, job, items) =>
      inline(
        task,
        job,
        items.map((item) => ({ ...item, ceilings: undefined })),
      );
    const backwards = async (task, job, items) => (await inline(task, job, items.toReversed())).toReversed();
    const [usual, full, reversed] = await Promise.all(
      [inline, inFull, backwards].map((sweep) => assessBox(changes, { sweep })),
    );
    expect(usual.annex).not.toEqual(full.annex);
    expect(usual.findings).toEqual(full.findings);
    expect(usual.annexes).toEqual(reversed.annexes);
  });

  it('checks other loadings, on all cases or on some', async () => {
    const check = damageChecker(boxContext(), { sweep: inline });
    const raised = conditionsOf(boxContext({ loading: { lightship: { cog: [25, 0, 8] } } })).slice(0, 1);
    const heelIn = (checks) => checks.find(({ provision }) => provision === '15-3.11(i)');
    expect(heelIn(await check(raised)).verdict).toBe('fail');
    expect(heelIn(await check(conditionsOf(boxContext()), ['C4']))).toMatchObject({
      verdict: 'pass',
      damageCase: 'C4',
      actual: expect.closeTo(degrees(rootOf((a) => MIDSHIP.gz(a) - PERSONS_LEVER)), 4),
    });
  });
});
