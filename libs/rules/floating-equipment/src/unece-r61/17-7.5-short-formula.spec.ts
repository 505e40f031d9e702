import { boxMesh, facetsOf } from '@riverworthy/hydrostatics';
import { SIGNED, assessWith } from '@riverworthy/rulebook/testing';
import { floatingEquipment } from '..';
import { assess, equipment, heightAt, pontoon, wallSidedHeel, withDepth } from '../../test/pontoon';

/** In t·m, at a stated draught of 1 m: 1.6 × 0.25 × 50 × (2.5 + 1 / 2) kN·m. */
const WIND_AT_1_M = 60 / 9.81;
const OPEN = { hull: { hasBulkheadDeck: false } };
const UNCONFIRMED = {
  ...equipment({ gearHeelsOrTrims: false, cogMayShift: false }),
  derogations: { '17-10.1': SIGNED },
};

function assessMesh(depth, ...changes) {
  const corners = facetsOf(boxMesh({ length: 30, breadth: 10, depth }));
  const vertex = (i) => `v ${corners.slice(3 * i, 3 * i + 3).join(' ')}`;
  const facet = (_, i) => [
    ...[0, 1, 2].map((k) => vertex(3 * i + k)),
    `f ${3 * i + 1} ${3 * i + 2} ${3 * i + 3}`,
  ];
  const text = Array.from({ length: corners.length / 9 }, facet)
    .flat()
    .join('\n');
  const hull = { box: undefined, file: 'hull.obj', unit: 'm' };
  const files = { 'hull.obj': new TextEncoder().encode(text) };
  return assessWith(floatingEquipment, pontoon({}, { hull }, ...changes), { files });
}

describe('an open float', () => {
  it.each([
    [2, 'pass'],
    [1.38, 'fail'],
  ])('of depth %d has its gunwale as an open aperture: %s', async (depth, verdict) => {
    const { one } = await assess({}, withDepth(depth), OPEN, { vessel: { draught: 1 } });
    expect(one('17-5.2').verdict).toBe('pass');
    expect(one('17-4.3')).toMatchObject({
      verdict,
      actual: expect.closeTo(heightAt(wallSidedHeel({ otherMoment: WIND_AT_1_M }), { z: depth }), 5),
    });
  });

  it('has its residual lever cut short at the gunwale', async () => {
    const { one } = await assess({}, withDepth(1.3), OPEN, { vessel: { draught: 1 } });
    const φ = Math.atan(0.3 / 5);
    const gz = Math.sin(φ) * (0.5 + 100 / 12 - 2 + (100 / 24) * Math.tan(φ) ** 2);
    expect(one('17-8(vi)').actual).toBeCloseTo(gz - WIND_AT_1_M / 300, 4);
  });

  it('lifts no more than keeps the gunwale 0.40 m clear', async () => {
    const reaches = [{ outreach: 12, headHeight: 15 }];
    const crane = { condition: 'work', axisX: 15, axisY: 0, slewFrom: 90, slewTo: 90, reaches };
    const { annexes } = await assess({}, OPEN, equipment({ crane }));
    expect(annexes.find(({ kind }) => kind === 'load-chart').cells[0].governing).toMatch(/17-4\.3/);
  });

  it.each([
    [1.5, 'pass'],
    [1.51, 'fail'],
  ])('without a confirmation of stability, at a draught of %d: %s', async (draught, verdict) => {
    const { one } = await assess({}, OPEN, UNCONFIRMED, { vessel: { draught } });
    expect(one('17-10.2(ii)')).toMatchObject({ verdict, actual: expect.closeTo(2 - draught, 9) });
  });
});

describe('a hull that stands above the stated depth', () => {
  it.each([
    [1.97, []],
    [1.95, ['needs-review']],
  ])('of %d m, where the hull has 2 m: %j', async (depth, verdicts) => {
    const { all } = await assess({}, { vessel: { depth } });
    expect(all('17-7.1', { quantity: 'depth' }).map(({ verdict }) => verdict)).toEqual(verdicts);
  });

  it('earns no reduced freeboard with the buoyancy above it', async () => {
    const { one } = await assess({}, { vessel: { depth: 1.25, draught: 1 } });
    expect(one('17-8(ii)', { quantity: 'depth' }).verdict).toBe('needs-review');
    expect(one('17-5.2').verdict).toBe('needs-review');
  });
});

describe('a hull from a file', () => {
  it('heels as the wall-sided formula has it', async () =>
    expect((await assessMesh(2)).one('17-5.2').actual).toBeCloseTo(heightAt(wallSidedHeel()), 5));

  it.each([
    [1.9, 0.1, 'fail'],
    [2, 0.2, 'pass'],
    [2.1, 0.2, 'pass'],
  ])('%d m high has a freeboard of %d m under 17-10.2: %s', async (depth, freeboard, verdict) => {
    const { one } = await assessMesh(depth, UNCONFIRMED, { vessel: { draught: 1.8 } });
    expect(one('17-10.2(i)', { quantity: 'freeboard' })).toMatchObject({
      verdict,
      actual: expect.closeTo(freeboard, 6),
    });
  });
});
