export * from './criterion';
export * from './crowding';
export * from './limit-search';
export * from './moments';
export * from './worst-filling';
