// Kinds of vessel and their zones, and the scopes that keep a rule to them.
import {
  type Dossier,
  INLAND_ZONES,
  type InlandZone,
  type Navigation,
  SEA_ZONES,
  type SeaZone,
  type Vessel,
  type VesselType,
} from '@riverworthy/dossier';
import type { Context, Scope } from '@riverworthy/rulebook';
import { gatherEach, given, missing, notApplicable } from '@riverworthy/working';

const TANKERS: readonly VesselType[] = ['motor-tanker', 'tank-barge', 'tank-lighter'];
const UNPOWERED: readonly VesselType[] = ['barge', 'tank-barge', 'lighter', 'tank-lighter'];

export const isTanker = ({ type }: Vessel): boolean => TANKERS.includes(type);
export const isLighter = ({ type }: Vessel): boolean => type === 'lighter' || type === 'tank-lighter';
export const carriesGoods = ({ type }: Vessel): boolean =>
  type.startsWith('motor-') || UNPOWERED.includes(type);

export function isSelfPropelled(vessel: Vessel): boolean {
  if (vessel.type === 'passenger' || vessel.type === 'floating-equipment')
    return given(vessel, 'selfPropelled');
  if (!UNPOWERED.includes(vessel.type)) return true;
  if (vessel.selfPropelled)
    throw missing(
      'vessel.type',
      `A ${vessel.type} has no propulsion, but vessel.selfPropelled says that it has.`,
    );
  return false;
}

/** Any part of the dossier puts cargo on deck. That holds even where `cargo.onDeck` denies it. */
export function showsDeckCargo({ vessel, cargo, riverSea }: Dossier): boolean {
  const { deckCargo = [], timberOnDeck = [], containers = [], plans = [] } = riverSea;
  const blocks = [...containers, ...plans.flatMap((plan) => plan.cargo ?? [])];
  return (
    cargo.onDeck === true ||
    cargo.deckCargo !== undefined ||
    deckCargo.length + timberOnDeck.length > 0 ||
    blocks.some(({ z }) => z[0] >= (vessel.depth ?? Infinity))
  );
}

/** The vessel's inland zones, roughest first. */
export const inlandZones = ({ zones }: Navigation): InlandZone[] =>
  INLAND_ZONES.filter((zone) => zones.includes(zone));

/** The vessel's river-sea zones, calmest first. */
export const seaZones = ({ zones }: Navigation): SeaZone[] =>
  SEA_ZONES.filter((zone) => zones.includes(zone));

export const only =
  (applies: (context: Context) => boolean, otherwise: string): Scope =>
  (context) => {
    if (!applies(context)) throw notApplicable(otherwise);
  };

/** Vessels within every scope. One that is outside any is exempt, whatever data the others lack. */
export const allOf =
  (...scopes: Scope[]): Scope =>
  (context) =>
    void gatherEach(scopes, (scope) => scope(context));

export const passengerVessels = only(
  ({ vessel }) => vessel.type === 'passenger',
  'This is not a passenger vessel.',
);
export const cargoVessels = only(({ vessel }) => carriesGoods(vessel), 'This is not a cargo vessel.');
export const tankers = only(({ vessel }) => isTanker(vessel), 'This is not a tanker.');
export const selfPropelledVessels = only(
  ({ vessel }) => isSelfPropelled(vessel),
  'The vessel is not self-propelled.',
);

export const floatingUnits = only(
  ({ vessel }) => vessel.type === 'floating-equipment',
  'This is not floating equipment.',
);

export const riverSeaVessels = only(
  ({ navigation }) => seaZones(navigation).length > 0,
  'The vessel sails in no river-sea zone.',
);
