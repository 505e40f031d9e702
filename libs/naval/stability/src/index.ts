export * from './floating-body';
export * from './lever-curve';
export { liquidAtRest } from './level';
export * from './loading';
export * from './position';
