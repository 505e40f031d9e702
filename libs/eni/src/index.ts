export * from './authorities';
export * from './eni';
export * from './eri-types';
export * from './identifiers';
export type * from './look-up';
export * from './particulars';
