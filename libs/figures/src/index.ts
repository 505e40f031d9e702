export { compareDamageResults } from './damage-margins';
export * from './figures';
export { leverMarksInWords } from './lever-curve';
export * from './lists';
export * from './markup';
export { COLOURS, VERDICT_COLOURS } from './palette';
export * from './wording';
export { letterFor, shorten } from './lettering';
export { label, line, svg, WIDTH } from './shapes';
