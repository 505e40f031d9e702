export * from './chunks';
export * from './local-sweep';
export * from './pool';
export * from './worker';
