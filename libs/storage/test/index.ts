export * from './mongodb';
export * from './replica-set';
