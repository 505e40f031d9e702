export * from './read-hull';
