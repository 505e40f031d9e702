export type { HullFormat } from './formats/recognise';
export { HULL_LIMITS } from './limits';
export type { PartOfFile } from './parts';
export * from './read-hull';
export type { Repair, RepairKind } from './repairs';
