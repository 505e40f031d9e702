export * from './api';
export * from './jobs';
export * from './options';
