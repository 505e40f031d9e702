import {
  type Check,
  atLeast,
  attested,
  floatingUnits,
  formula,
  gather,
  given,
  informs,
  notApplicable,
  rule,
  stated,
} from '@riverworthy/rulebook';
import { deckEdgeOf, gunwaleOf, lowestOf, openingsNot } from '@riverworthy/vessel';
import type { Facts, UnitContext } from './facts';
import { hasHull } from './model/unit';
import { derogatedUnder } from './scope';

const clearance = (context: UnitContext, required: number, tightness: 'watertight' | 'weathertight'): Check =>
  atLeast('safetyClearance', 'm', {
    required,
    actual: () => {
      const [listed, gunwale, T] = gather(
        () => openingsNot(tightness, context.hull),
        () => gunwaleOf(context.hull, () => [[0, 0, sideHeight(context)]]),
        () => given(context.vessel, 'draught'),
      );
      const lowest = [...listed, ...gunwale].toSorted((a, b) => a.position[2] - b.position[2]).at(0);
      if (!lowest) throw notApplicable('The unit has no such aperture.');
      return formula('z − T', { z: stated(`z, of "${lowest.name}"`, lowest.position[2], 'm'), T }, 'm');
    },
  });

const common = {
  appliesTo: derogatedUnder('17-10.1'),
  reading: 'The greatest load is the greatest draught, on an even keel.',
  inputs: [
    'vessel.depth',
    'vessel.draught',
    'hull.box',
    'hull.file',
    'hull.openings',
    'hull.hasBulkheadDeck',
  ],
};

/** The stated depth, or the hull's own where that is less. */
function sideHeight(context: UnitContext): number {
  const depth = given(context.vessel, 'depth');
  return hasHull(context) ? lowestOf(deckEdgeOf(context.facts.unit.model().hull, depth)) : depth;
}

const atGreatestLoad = rule<Facts>({
  ...common,
  provision: '17-10.2(i)',
  title: 'Safety clearance and freeboard without a confirmation of stability',
  check: (context) => [
    clearance(context, 0.3, 'watertight'),
    atLeast('freeboard', 'm', {
      required: 0.15,
      actual: () => {
        const [H, T] = gather(
          () => sideHeight(context),
          () => given(context.vessel, 'draught'),
        );
        return formula('H − T', { H, T }, 'm');
      },
    }),
  ],
});

const openApertures = rule<Facts>({
  ...common,
  provision: '17-10.2(ii)',
  title: 'Safety clearance of open apertures without a confirmation of stability',
  check: (context) => clearance(context, 0.5, 'weathertight'),
});

export const withoutConfirmation = [
  ...attested({ appliesTo: floatingUnits }, [
    ['17-9', 'Draught marks and scales, as the 1966 measurement convention has them'],
  ]),
  ...informs(
    {
      appliesTo: floatingUnits,
      inputs: ['floatingEquipment.gearHeelsOrTrims', 'floatingEquipment.cogMayShift'],
    },
    [
      [
        '17-10.1',
        'Sections 17-4 to 17-8 may be waived where nothing can alter heel, trim or the centre of gravity',
      ],
    ],
  ),
  atGreatestLoad,
  openApertures,
  ...informs({ appliesTo: floatingUnits, inputs: ['floatingEquipment.classAttestation'] }, [
    ['17-11', "A classification society's attestation may stand for sections 17-4 to 17-8"],
  ]),
];
