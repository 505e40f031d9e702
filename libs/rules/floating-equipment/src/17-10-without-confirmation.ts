import type { Opening } from '@riverworthy/dossier';
import {
  type Check,
  type Context,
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
import { deckEdgeOf, lowestOf, openingsNot } from '@riverworthy/vessel-model';
import type { Facts, UnitContext } from './facts';
import { hasHull } from './model/unit';
import { derogatedUnder } from './scope';

const clearance = ({ vessel }: Context, required: number, openings: () => Opening[]): Check =>
  atLeast('safetyClearance', 'm', {
    required,
    actual: () => {
      const [found, T] = gather(openings, () => given(vessel, 'draught'));
      const lowest = found.toSorted((a, b) => a.position[2] - b.position[2]).at(0);
      if (!lowest) throw notApplicable('The unit has no such aperture.');
      return formula('z − T', { z: stated(`z, of "${lowest.name}"`, lowest.position[2], 'm'), T }, 'm');
    },
  });

const common = {
  appliesTo: derogatedUnder('17-10.1'),
  reading: 'The greatest load is the greatest draught, on an even keel.',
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
  inputs: ['vessel.depth', 'vessel.draught', 'hull.box', 'hull.file', 'hull.openings'],
  check: (context) => [
    clearance(context, 0.3, () => openingsNot('watertight', context.hull)),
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

const openApertures = rule({
  ...common,
  provision: '17-10.2(ii)',
  title: 'Safety clearance of open apertures without a confirmation of stability',
  inputs: ['vessel.draught', 'hull.openings'],
  check: (context) => clearance(context, 0.5, () => openingsNot('weathertight', context.hull)),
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
