export * from './chunks';
export * from './json-bytes';
export * from './local-sweep';
export * from './pool';
export * from './worker';
