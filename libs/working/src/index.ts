export * from './numbers';
export * from './sweep';
export * from './undecided';
export * from './working';
