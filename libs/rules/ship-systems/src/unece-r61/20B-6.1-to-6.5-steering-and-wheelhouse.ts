import { type Context, attested, holds, rule } from '@riverworthy/rulebook';
import { allOf, carriesGoods, only, riverSeaVessels, selfPropelledVessels } from '@riverworthy/scopes';
import type { Worked } from '@riverworthy/working';
import {
  anyHolds,
  difference,
  formatNumber,
  formula,
  given,
  missing,
  need,
  notApplicable,
  stated,
} from '@riverworthy/working';

type SideProfile = readonly (readonly [x: number, z: number])[];

const STATED_AREA = 'systems.lateralProjectionArea';

function outlineArea(outline: SideProfile): Worked {
  const twice = outline.reduce((sum, [x, z], i) => {
    const [nextX, nextZ] = outline[(i + 1) % outline.length];
    return sum + x * nextZ - nextX * z;
  }, 0);
  return stated('Area inside the side outline, Aoutline', Math.abs(twice) / 2, 'm²');
}

/** The outline with all that it may leave out: the hull below its lowest point, and deck cargo. */
function greatestArea(outline: SideProfile, { cargo }: Context): Worked {
  const xs = outline.map(([x]) => x);
  const deckCargo = given(cargo, 'onDeck')
    ? need(given(cargo, 'deckCargo'), 'length', 'height')
    : { length: 0, height: 0 };
  const symbols = {
    Aoutline: outlineArea(outline),
    l: Math.max(...xs) - Math.min(...xs),
    zlowest: Math.max(0, Math.min(...outline.map(([, z]) => z))),
    lcargo: deckCargo.length,
    hcargo: deckCargo.height,
  };
  return formula('A = Aoutline + l × zlowest + lcargo × hcargo', symbols, 'm²');
}

/** The lateral projection. Where the side outline alone shows it to be over or under the limit, that is enough. */
function lateralProjection(context: Context, limit: number): Worked {
  const isLarge = ({ value }: Worked) => difference(value, limit) > 0;
  const { lateralProjectionArea } = context.systems;
  const outline = context.hull.windageProfile;
  if (outline && isLarge(outlineArea(outline))) return outlineArea(outline);
  // The whole projection cannot be less than the outline, so a smaller stated area is ignored.
  const least = outline ? outlineArea(outline).value : 0;
  if (lateralProjectionArea !== undefined && difference(lateralProjectionArea, least) >= 0)
    return stated('Lateral projection, as stated', lateralProjectionArea, 'm²');
  if (!outline) throw missing(STATED_AREA, 'State the area, or give hull.windageProfile.');
  const greatest = greatestArea(outline, context);
  if (!isLarge(greatest)) return greatest;
  throw missing(
    STATED_AREA,
    `The side outline is within ${limit} m², but exceeds it with the deck cargo or immersed hull that it may leave out.`,
  );
}

const thruster = rule({
  id: 'sea.steering.thruster',
  provision: '20B-6.1.2',
  title: 'Thruster on vessels with a large side area',
  appliesTo: allOf(
    riverSeaVessels,
    only(
      ({ vessel }) => vessel.type === 'passenger' || carriesGoods(vessel),
      'This is neither a passenger vessel nor a cargo vessel.',
    ),
    selfPropelledVessels,
  ),
  figures: { aboveArea: [800, 'm²'] },
  check: (context) => {
    const { aboveArea } = context.figures;
    const area = lateralProjection(context, aboveArea);
    if (difference(area.value, aboveArea) <= 0)
      throw notApplicable(
        `The lateral projection, ${formatNumber(area.value)} m², does not exceed ${aboveArea} m².`,
      );
    const check = holds('thruster', `Over ${aboveArea} m²: a bow or stern thruster is fitted`, () =>
      anyHolds(
        () => given(context.systems, 'bowThruster'),
        () => given(context.systems, 'sternThruster'),
      ),
    );
    return { ...check, working: [...area.steps, ...(check.working ?? [])] };
  },
});

export const thrusterRules = [
  thruster,
  // prettier-ignore
  ...attested({ appliesTo: riverSeaVessels }, [
    ['sea.steering.gear', '20B-6.1.1', 'Steering gear and thrusters meet Chapter 6'],
    ['sea.wheelhouse.night-view', '20B-6.5.1', 'Clear view from the wheelhouse by searchlight at night'],
    ['sea.wheelhouse.signal-lights', '20B-6.5.2', 'Signal lights placed and coloured to CEVNI on inland waterways'],
  ]),
];
