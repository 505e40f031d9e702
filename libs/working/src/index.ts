export * from './numbers';
export * from './sweep';
export * from './tracing';
export * from './undecided';
export * from './working';
