import { parseDossier } from '@riverworthy/dossier';
import { merged } from '@riverworthy/rulebook/testing';
import { inlineSweep } from '@riverworthy/working';
import {
  CONDITION,
  RADIANS,
  assess,
  equipment,
  heightAt,
  pontoon,
  wallSidedHeel,
} from '../../../test/pontoon';
import { floatingEquipment } from '../..';

const [loadChart] = floatingEquipment.calculations;
const REACH = { outreach: 12, headHeight: 15 };
const crane = (fields = {}) =>
  equipment({ crane: { condition: 'work', axisX: 15, axisY: 0, reaches: [REACH], ...fields } });
const ABEAM = { slewFrom: 90, slewTo: 90 };
const cellsOf = async (assessed) => (await assessed).annexes.find(({ kind }) => kind === 'load-chart').cells;

const answer = (dossier, parameters = {}) => {
  const readFile = () => Promise.reject(new Error('No files'));
  const whole = parseDossier(
    merged({ format: 1, vessel: { name: 'Test' }, navigation: { zones: ['3'] } }, dossier),
  );
  const submission = { dossier: whole, edition: '2011', date: '2026-06-01' };
  return loadChart.answer(submission, loadChart.parameters.parse(parameters), {
    readFile,
    sweep: inlineSweep(readFile),
  });
};

it('ends within 0.01 t under the load at which the wall-sided formula leaves 0.30 m', async () => {
  const [{ hookLoad, governing }] = await cellsOf(assess({}, crane(ABEAM)));
  const freeboard = (load) => {
    const mass = 300 + load;
    return heightAt(wallSidedHeel({ mass, kg: (600 + 15 * load) / mass, massMoment: 12 * load }), {
      draught: mass / 300,
    });
  };
  expect(freeboard(hookLoad)).toBeGreaterThanOrEqual(0.3);
  expect(freeboard(hookLoad + 0.01)).toBeLessThan(0.3);
  expect(governing).toBe('residual freeboard (17-5.2)');
});

it('names the rated load or an opening where that governs', async () => {
  const [rated] = await cellsOf(assess({}, crane({ ...ABEAM, reaches: [{ ...REACH, ratedLoad: 7.509 }] })));
  expect(rated).toMatchObject({ hookLoad: 7.5, governing: 'rated load of the crane' });
  const hull = { openings: [{ name: 'vent', position: [15, 5, 2], closure: 'none' }] };
  expect((await cellsOf(assess({}, crane(ABEAM), { hull })))[0].governing).toMatch(/17-4\.3/);
});

it('allows no lift where the counterweight alone breaks a limit', async () => {
  const loads = [{ name: 'crane', kind: 'slewing', mass: 50, cog: [15, 0, 4] }];
  const reaches = [{ ...REACH, slewingRadius: -5, slewingHeight: 4 }];
  const [cell] = await cellsOf(assess({ loads }, crane({ ...ABEAM, reaches })));
  expect(cell).toMatchObject({ hookLoad: 0, governing: expect.stringMatching(/hook empty/) });
});

it('gives loads that pass as conditions of their own, at and between its slews, whatever the tanks hold', async () => {
  const loading = {
    tanks: [{ name: 'ballast', content: 'ballast', density: 1, x: [0, 4], y: [-4, 2], z: [0, 1] }],
  };
  const cells = await cellsOf(assess({}, crane({ slewFrom: 45, slewTo: 135 }), { loading }));
  const freeboardAt = async (slew, mass) => {
    const cog = [15 + 12 * Math.cos(slew * RADIANS), 12 * Math.sin(slew * RADIANS), 15];
    return (await assess({ loads: [{ name: 'hook', mass, cog }] }, { loading })).one('17-5.2').actual;
  };
  expect(cells.map(({ slew }) => slew)).toEqual([45, 60, 75, 90, 105, 120, 135]);
  for (const [i, { slew, hookLoad }] of cells.slice(0, -1).entries()) {
    expect(await freeboardAt(slew, hookLoad)).toBeGreaterThanOrEqual(0.3);
    expect(await freeboardAt(slew, 1.02 * hookLoad)).toBeLessThan(0.3);
    expect(await freeboardAt(slew + 7.5, Math.min(hookLoad, cells[i + 1].hookLoad))).toBeGreaterThanOrEqual(
      0.3,
    );
  }
});

it('goes under 0.30 m only for a unit that has proven 17-8', async () => {
  const loadWith = async (mass) => {
    const heavy = { ...CONDITION, name: 'heavy', loads: [{ name: 'hook', mass, cog: [15, 12, 15] }] };
    return (
      await cellsOf(assess({}, crane(ABEAM), equipment({ operatingConditions: [CONDITION, heavy] })))
    )[0].hookLoad;
  };
  const [full, reduced, unproven] = await Promise.all([1, 21, 40].map(loadWith));
  expect(full).toBeLessThan(21);
  expect(reduced).toBeGreaterThanOrEqual(21);
  expect(unproven).toBe(full);
});

it.each([
  [7.5, 'pass'],
  [7.51, 'fail'],
])('a displayed load of %d t on a crane rated for 7.5 t: %s', async (displayedLoad, verdict) => {
  const { one, entries } = await assess(
    {},
    crane({ reaches: [{ ...REACH, ratedLoad: 7.5, displayedLoad }] }),
  );
  expect(one('17-3.4', { quantity: 'displayedLoad' }).verdict).toBe(verdict);
  expect(entries).toMatchObject([{ value: 7.5, unit: 't' }]);
});

describe('as a calculation', () => {
  const reaches = [
    { outreach: 12, headHeight: 15, ratedLoad: 5 },
    { outreach: 6, headHeight: 18, ratedLoad: 9 },
  ];

  it('takes its own slews, and the lesser rating between two outreaches', async () => {
    const { table, values } = await answer(pontoon({}, crane({ reaches })), {
      slewStep: 45,
      outreaches: [7, 6],
    });
    expect(table.rows).toHaveLength(16);
    expect(values).toEqual({
      leastOutreach: 6,
      loadAtLeastOutreach: 9,
      greatestOutreach: 7,
      loadAtGreatestOutreach: 5,
    });
  });

  it.each([
    [pontoon(), {}, /floatingEquipment\.crane/],
    [pontoon({ moments: undefined }, crane()), {}, /operatingConditions\[0\]\.moments/],
    [pontoon({}, crane({ reaches: [reaches[1], REACH] })), {}, /reaches\[1\]\.ratedLoad/],
    [pontoon({}, crane({ reaches })), { outreaches: [13] }, /outside the crane's/],
    [
      pontoon({}, crane({ reaches })),
      { slewStep: 1, outreaches: Array.from({ length: 28 }, (_, i) => 12 - i / 100) },
      /10,080 cells.* 10,000/,
    ],
    [pontoon({}, crane()), { condition: 'rest' }, /no operating condition/],
    [pontoon({}, crane(), { vessel: { type: 'tug' } }), {}, /not floating equipment/],
  ])('says what is wrong (%#)', (dossier, parameters, message) =>
    expect(answer(dossier, parameters)).rejects.toMatchObject({
      name: 'InputError',
      message: expect.stringMatching(message),
    }),
  );
});
