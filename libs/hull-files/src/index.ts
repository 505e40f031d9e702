export type { HullFormat } from './formats/read-drawing';
export { HULL_LIMITS } from './limits';
export * from './read-hull';
export type { Repair, RepairKind } from './repairs';
