import { SIGNED } from '@riverworthy/rulebook/testing';
import { assess, equipment, heightAt, wallSidedHeel } from '../../test/pontoon';

it('carries the weights that are always on board', async () => {
  const { one } = await assess({}, { loading: { weights: [{ name: 'Spares', mass: 30, cog: [15, 4, 2] }] } });
  const heel = wallSidedHeel({ mass: 330, massMoment: 120 });
  expect(one('17-5.2').actual).toBeCloseTo(heightAt(heel, { draught: 1.1 }), 5);
});

it('measures the freeboard to the stated depth where the hull stands higher', async () => {
  const { one } = await assess({}, { vessel: { depth: 1.05 } });
  expect(one('17-5.2')).toMatchObject({
    actual: expect.closeTo(heightAt(wallSidedHeel(), { z: 1.05 }), 5),
    verdict: 'fail',
  });
});

it.each([
  ['deck-load', 'waived'],
  ['lifted', 'fail'],
  ['slewing', 'fail'],
])('under 17-10.1, a unit that a %s load heels too far: %s', async (kind, verdict) => {
  const { one } = await assess(
    { loads: [{ name: 'Load', kind, mass: 40, cog: [15, 12, 4] }] },
    equipment({ gearHeelsOrTrims: false, cogMayShift: false }),
    { derogations: { '17-10.1': SIGNED } },
  );
  expect(one('17-5.2').verdict).toBe(verdict);
});
