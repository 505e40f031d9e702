export * from './cases';
export * from './coverage';
export { Flooding } from './flooding';
export * from './outcome';
export { limitCases } from './size';
export {
  type FloodableSpace,
  floodableSpacesOf,
  labelsOf,
  overlaps,
  type Permeabilities,
  union,
} from './spaces';
export * from './study';
export { type Subdivision, subdivisionOf } from './subdivision';
export * from './task';
