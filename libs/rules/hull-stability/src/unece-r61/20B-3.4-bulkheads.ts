import type { Compartment } from '@riverworthy/dossier';
import type { Check, Context } from '@riverworthy/rulebook';
import {
  about,
  adopt,
  atLeast,
  attested,
  figuresOf,
  holds,
  informs,
  rule,
  ruleFigures,
  toAttest,
} from '@riverworthy/rulebook';
import { isSelfPropelled, riverSeaVessels } from '@riverworthy/scopes';
import { formula, gatherEach, given } from '@riverworthy/working';
import type { Hull } from '../compartment-boxes';
import {
  againstBulkhead,
  collisionBulkheadDistance,
  onCollisionBulkhead,
  unlessContradicted,
  usedAs,
} from '../compartment-boxes';

const POSITION = ruleFigures('sea.bulkheads.collision-position', {
  breadthDivisor: 2,
  breadthForReduction: [14, 'm'],
});

const breadthOverBound = (context: Context) =>
  given(context.vessel, 'breadth') - figuresOf(context, POSITION).breadthForReduction;

const position = rule({
  ...POSITION,
  provision: '20B-3.4.3',
  edition: '2011',
  title: 'Collision bulkhead half the breadth aft of the forward perpendicular',
  appliesTo: riverSeaVessels,
  waivers: [{ under: '20B-3.4.3', when: (context) => breadthOverBound(context) > 0 }],
  check: ({ vessel, hull, figures }) => {
    const required = () =>
      formula(`dmin = B / ${figures.breadthDivisor}`, { B: given(vessel, 'breadth') }, 'm');
    const actual = () => collisionBulkheadDistance(vessel, hull);
    return onCollisionBulkhead(hull, atLeast('collisionBulkheadDistance', 'm', { required, actual }));
  },
});

function ownCompartment(hull: Hull, use: NonNullable<Compartment['use']>): Check {
  const isListed = () =>
    usedAs(hull, use).length > 0 ||
    gatherEach(given(hull, 'compartments'), (each) => given(each, 'use')).includes(use);
  const check = holds('ownCompartment', `A watertight compartment has the use ${use}`, isListed, {
    subject: use,
  });
  const against = use === 'forepeak' || use === 'afterpeak' ? againstBulkhead(hull, use) : [];
  return unlessContradicted(check, against, 'the stated bulkhead');
}

const BOOKLET = 'Approved stability booklet and damage control plan';

export const seaBulkheadRules = [
  ...informs({ appliesTo: riverSeaVessels }, [
    ['sea.bulkheads.conventions', '20B-3.4.1', 'Subdivision follows 20B-2.6'],
  ]),
  position,
  adopt(position, {
    provision: '20B-3.4.4',
    edition: 'early-draft',
    reading:
      'This draft allows a reduction for vessels under 14 m wide, where the 2011 text has over 14 m. It is taken as written.',
    waivers: [{ under: '20B-3.4.4', when: (context) => breadthOverBound(context) < 0 }],
  }),
  rule({
    id: 'sea.bulkheads.peaks-and-engine-room',
    provision: '20B-3.4.2',
    edition: 'early-draft',
    title: 'Peaks and engine room behind watertight bulkheads',
    appliesTo: riverSeaVessels,
    check: ({ vessel, hull }) => [
      ownCompartment(hull, 'forepeak'),
      ownCompartment(hull, 'afterpeak'),
      about({ subject: 'engine-room' }, () =>
        isSelfPropelled(vessel) ? ownCompartment(hull, 'engine-room') : [],
      ),
      toAttest('watertightness'),
    ],
  }),
  ...attested({ appliesTo: riverSeaVessels }, [
    ['sea.damage-control-plan', '20B-3.4.4', BOOKLET, { edition: '2011' }],
    ['sea.damage-control-plan', '20B-3.4.5', BOOKLET, { edition: 'early-draft' }],
  ]),
];
