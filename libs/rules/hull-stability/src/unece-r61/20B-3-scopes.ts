import type { Context } from '@riverworthy/rulebook';
import {
  allOf,
  cargoVessels,
  carriesGoods,
  isTanker,
  only,
  riverSeaVessels,
  showsDeckCargo,
} from '@riverworthy/scopes';
import { given, missing } from '@riverworthy/working';

const isTowedBarge = ({ vessel }: Context): boolean =>
  vessel.type === 'barge' || vessel.type === 'tank-barge';
export const isDraftBarge = (context: Context) => context.edition === 'early-draft' && isTowedBarge(context);
export const carriesDryGoods = ({ vessel }: Context): boolean => carriesGoods(vessel) && !isTanker(vessel);

export const carriesOnDeck = (context: Context): boolean =>
  showsDeckCargo(context) || (carriesDryGoods(context) && given(context.cargo, 'onDeck'));

export function cargoKinds({ cargo }: Context): readonly string[] {
  const kinds = given(cargo, 'kinds');
  if (!kinds.length) throw missing('cargo.kinds', 'The list is empty, though this is a cargo vessel.');
  return kinds;
}

export const atSea = (applies: (context: Context) => boolean, otherwise: string) =>
  allOf(riverSeaVessels, only(applies, otherwise));
export const seaCargoVessels = allOf(riverSeaVessels, cargoVessels);
export const withCargo = atSea(
  (context) =>
    carriesGoods(context.vessel) || showsDeckCargo(context) || Boolean(context.cargo.kinds?.includes('bulk')),
  'This is not a cargo vessel.',
);
export const tugs = atSea(({ vessel }) => vessel.type === 'tug', 'This is not a tug.');
export const towedBarges = atSea(isTowedBarge, 'This is not a towed barge.');
export const inFrost = atSea(
  ({ navigation }) => given(navigation, 'subzero'),
  'The vessel does not sail at sea in freezing weather.',
);
