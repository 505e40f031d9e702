export * from './condition';
export * from './heeling-test';
export * from './loaded-vessel';
