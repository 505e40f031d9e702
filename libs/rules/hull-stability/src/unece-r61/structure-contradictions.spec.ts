import { section } from '@riverworthy/rulebook';
import { assessWith, merged } from '@riverworthy/rulebook/testing';
import { UNECE_R61 } from '@riverworthy/unece-r61';
import { passengerStructure, riverSeaStructure, serviceDoor } from '../../test/structure';
import { structureRules } from './structure';

const structure = section({ service: 'hull-stability', rulebook: UNECE_R61, rules: structureRules });

const tank = (bounds) => ({
  loading: { tanks: [{ name: 'Oil', content: 'cargo', x: [30, 50], y: [-5, 5], z: [0.9, 5], ...bounds }] },
});
const space = (x) => ({ riverSea: { cargoSpaces: [{ name: 'Hold', centre: [x, 0, 3] }] } });

it.each([
  [tank({}), 'pass', 'pass'],
  [tank({ y: undefined }), 'needs-review', 'pass'],
  [tank({ x: [10, 50] }), 'fail', 'pass'],
  [tank({ z: [0, 5] }), 'pass', 'needs-review'],
  [space(60), 'pass', 'pass'],
  [space(15), 'needs-review', 'pass'],
  [merged(space(60), { hull: { holds: [], wingVoids: [] } }), 'needs-review', 'pass'],
])('with %j the double side is %s and the double bottom %s', async (changes, side, bottom) => {
  const { one } = await assessWith(structure, merged(riverSeaStructure, changes));
  expect(one('20B-3.2.1', { subject: 'port' }).verdict).toBe(side);
  expect(one('20B-3.2.1', { quantity: 'lengthWithoutDoubleBottom' }).verdict).toBe(bottom);
});

const decksAt = (...heights) => ({
  stability: {
    deckAreas: heights.map((height) => ({ name: `At ${height}`, x: [0, 9], y: [-2, 2], height })),
  },
});

it.each([
  [decksAt(1, 1.8), 'pass'],
  [decksAt(1, 3.4), 'needs-review'],
  [{ vessel: { lengthWaterline: 60 } }, 'fail'],
])('a manual door among the passengers of a small vessel with %j: %s', async (changes, verdict) => {
  const terms = { reachedFromDeck: true, exitDistance: 5, sillHeight: 0.3, bilgeAlarms: true };
  const small = {
    vessel: { length: 40, lengthWaterline: 39 },
    passengers: { service: 'day-trip', max: 40 },
    hull: {
      singleDeck: true,
      bulkheadDoors: [{ ...serviceDoor, ...terms, control: 'manual', inPassengerArea: true }],
    },
  };
  const { one } = await assessWith(structure, merged(passengerStructure, small, changes));
  expect(one('15-2.9').verdict).toBe(verdict);
});
