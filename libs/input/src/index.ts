export * from './input-error';
export * from './invisible';
export * from './meshing';
export * from './nearest';
