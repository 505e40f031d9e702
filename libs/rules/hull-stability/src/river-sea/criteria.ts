// Bow draught and metacentric height.
import type { SeaZone } from '@riverworthy/dossier';
import {
  type Check,
  type Context,
  type Worked,
  anyHolds,
  atLeast,
  carriesGoods,
  eitherWay,
  formula,
  given,
  notApplicable,
  seaZones,
  stated,
} from '@riverworthy/rulebook';
import { draughtAt } from '@riverworthy/stability';
import { type Loaded, criterion } from './afloat';
import { cargoKinds, carriesDryGoods, carriesOnDeck } from './conditions';
import { metacentricHeight } from './roll';
import { afloatWith } from './weather';

/** For lengths of 25 m and of 60 m. */
const BOW_DRAUGHTS: Record<SeaZone, readonly [number, number]> = {
  'RS 2,0': [0.5, 0.9],
  'RS 3,0': [0.75, 1.4],
  'RS 3,5': [0.9, 1.7],
  'RS 4,5': [1.2, 2.2],
  'RS 6,0': [1.6, 2.9],
};

function leastBowDraught({ vessel, navigation }: Context): Worked {
  const zone = seaZones(navigation).toReversed()[0];
  const [T25, T60] = BOW_DRAUGHTS[zone];
  const equation = `${zone}: TF = T25 + (T60 − T25) × (min(max(L, 25), 60) − 25) / 35`;
  return formula(equation, { T25, T60, L: given(vessel, 'length') }, 'm');
}

export const bowDraught = (context: Context, loaded: Loaded): Check =>
  criterion(loaded, [atLeast, 'bowDraught', 'm'], {
    required: () => leastBowDraught(context),
    actual: () => {
      const bow = () => given(context.vessel, 'lengthWaterline');
      return stated(
        'Draught at the forward perpendicular',
        draughtAt(afloatWith(loaded, bow).upright, bow()),
        'm',
      );
    },
    reviewIfShort:
      loaded.kind === 'unladen'
        ? 'The table may not be meant for a barge with neither cargo nor ballast.'
        : undefined,
  });

const leastGm = (loaded: Loaded, required: number, reviewIfShort?: string): Check =>
  criterion(loaded, [atLeast, 'gm', 'm'], {
    required,
    actual: () => metacentricHeight(loaded.afloat()),
    reviewIfShort,
  });

export const generalGm = (_: Context, loaded: Loaded): Check[] =>
  loaded.kind === 'unladen' ? [] : [leastGm(loaded, 0.15)];

function carriesBulkOrDeckCargo(context: Context): boolean {
  return anyHolds(
    () => carriesOnDeck(context),
    () => (carriesDryGoods(context) ? cargoKinds(context) : (context.cargo.kinds ?? [])).includes('bulk'),
  );
}

function doubtOnCargoGm({ edition, vessel }: Context, { kind }: Loaded): string | undefined {
  if (kind === 'no-cargo') return 'The limit may be meant only while the cargo is on board.';
  if (edition === '2011' && vessel.type !== 'motor-cargo')
    return 'The paragraph is headed for motor cargo vessels, though its words take in any vessel.';
  if (!carriesGoods(vessel))
    return 'The paragraph is headed for dry cargo vessels, though its words take in any vessel.';
  return undefined;
}

export const cargoGm = (context: Context, loaded: Loaded): Check[] =>
  loaded.kind === 'unladen'
    ? []
    : eitherWay(
        () => carriesBulkOrDeckCargo(context),
        (carried) => {
          if (!carried) throw notApplicable('The vessel carries no cargo in bulk or on deck.');
          return leastGm(loaded, 0.2, doubtOnCargoGm(context, loaded));
        },
      );
