import { type Context, allOf, cargoVessels, given, only, riverSeaVessels } from '@riverworthy/rulebook';
import { isTowedBarge } from './conditions';

export const atSea = (applies: (context: Context) => boolean, otherwise: string) =>
  allOf(riverSeaVessels, only(applies, otherwise));
export const seaCargoVessels = allOf(riverSeaVessels, cargoVessels);
export const ladenVessels = atSea(
  ({ vessel }) => !['tug', 'pusher', 'floating-equipment'].includes(vessel.type),
  'The vessel carries neither cargo nor passengers.',
);
export const tugs = atSea(({ vessel }) => vessel.type === 'tug', 'This is not a tug.');
export const towedBarges = atSea(isTowedBarge, 'This is not a towed barge.');
export const inFrost = atSea(
  ({ navigation }) => given(navigation, 'subzero'),
  'The vessel does not sail at sea in freezing weather.',
);
