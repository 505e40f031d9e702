export * from './blobs';
export { Collection } from './collection';
export * from './document-store';
export * from './store';
