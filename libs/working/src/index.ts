export * from './numbers';
export * from './undecided';
export * from './working';
