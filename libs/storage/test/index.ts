export * from './mongodb';
export * from './replica-set';
export * from './stored-text';
