import { type Check, atLeast, attested, informs, ruleWith } from '@riverworthy/rulebook';
import { floatingUnits } from '@riverworthy/scopes';
import { type Tightness, gunwaleOf, lowestOf, openingsNot } from '@riverworthy/vessel';
import { formula, gather, given, notApplicable, stated } from '@riverworthy/working';
import { type UnitContext, type UnitFacts, hasHull } from './facts';
import { derogatedUnder } from './scope';

const clearance = (context: UnitContext, required: number, tightness: Tightness): Check =>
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

const withoutProof = ruleWith<UnitFacts>({
  appliesTo: derogatedUnder('17-10.1'),
  reading: 'The greatest load is the greatest draught, on an even keel.',
});

/** The stated depth, or the hull's own where that is less. */
function sideHeight(context: UnitContext): number {
  const depth = given(context.vessel, 'depth');
  return hasHull(context) ? lowestOf(context.facts.model().deckEdge()) : depth;
}

const atGreatestLoad = withoutProof({
  id: 'floating.unconfirmed.clearance-and-freeboard',
  provision: '17-10.2(i)',
  title: 'Safety clearance and freeboard without a confirmation of stability',
  figures: { leastClearance: [0.3, 'm'], leastFreeboard: [0.15, 'm'] },
  check: (context) => [
    clearance(context, context.figures.leastClearance, 'watertight'),
    atLeast('freeboard', 'm', {
      required: context.figures.leastFreeboard,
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

const openApertures = withoutProof({
  id: 'floating.unconfirmed.open-clearance',
  provision: '17-10.2(ii)',
  title: 'Safety clearance of open apertures without a confirmation of stability',
  figures: { leastClearance: [0.5, 'm'] },
  check: (context) => clearance(context, context.figures.leastClearance, 'weathertight'),
});

export const withoutConfirmationRules = [
  // prettier-ignore
  ...attested({ appliesTo: floatingUnits }, [
    ['floating.draught-marks', '17-9', 'Draught marks and scales, as the 1966 measurement convention has them'],
  ]),
  // prettier-ignore
  ...informs({ appliesTo: floatingUnits }, [
    ['floating.unconfirmed.waiver', '17-10.1', 'Sections 17-4 to 17-8 may be waived where nothing can alter heel, trim or the centre of gravity'],
  ]),
  atGreatestLoad,
  openApertures,
  // prettier-ignore
  ...informs({ appliesTo: floatingUnits }, [
    ['floating.class-attestation', '17-11', "A classification society's attestation may stand for sections 17-4 to 17-8"],
  ]),
];
