export * from './input-error';
export * from './nearest';
