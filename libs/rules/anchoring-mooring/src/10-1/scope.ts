import {
  type Checks,
  type Context,
  type RuleHeading,
  eitherWay,
  given,
  isLighter,
  notApplicable,
  only,
  seaZones,
} from '@riverworthy/rulebook';

export const inlandVessels = only(
  ({ navigation }) => navigation.zones.some((zone) => !seaZones(navigation).some((sea) => sea === zone)),
  'The vessel sails in river-sea zones alone, where 20B-6 sets this.',
);

export const SLOW_CURRENT_KMH = 6;

export const isSlowBasin = ({ navigation }: Context): boolean =>
  (navigation.maxCurrentKmh ?? Infinity) <= SLOW_CURRENT_KMH;

/** What every rule of section 10-1 has: its number in the 2005 text, and the waiver for floating equipment. */
export const numbered = (
  provision: string,
): Pick<RuleHeading, 'provision' | 'formerProvision' | 'waivers'> => ({
  provision,
  formerProvision: provision.replace('10-1.', '8-'),
  waivers: [
    {
      under: '17-2.2(i)',
      wholesale: true,
      when: ({ vessel, anchoring }) =>
        vessel.type === 'floating-equipment' && given(anchoring, 'heldWhileWorking'),
    },
  ],
});

/** Checks for every vessel but a ship-borne lighter of up to 40 m, which needs no anchors. */
export const unlessShipBorne = ({ vessel, anchoring }: Context, work: () => Checks): Checks =>
  eitherWay(
    () =>
      isLighter(vessel) &&
      anchoring.shipBorne !== false &&
      given(vessel, 'length') <= 40 &&
      given(anchoring, 'shipBorne'),
    (exempt) => {
      if (exempt) throw notApplicable('A ship-borne lighter of up to 40 m needs no bow anchors.');
      return work();
    },
  );
