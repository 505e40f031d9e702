export * from './annexes';
export * from './condition';
export * from './gz-task';
export { type HullModel, type HullSource, hullOf, hullOfFile } from './hull';
export { sharedSolid, sharedVolume, type SpaceModel } from './spaces';
export * from './turning';
export * from './vessel';
export * from './windage';
export { deckEdgeOf, lowestOf } from './deck-edge';
