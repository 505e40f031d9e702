import {
  type Context,
  allOf,
  cargoVessels,
  carriesGoods,
  given,
  only,
  riverSeaVessels,
  showsDeckCargo,
} from '@riverworthy/rulebook';
import { isTowedBarge } from './conditions';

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
