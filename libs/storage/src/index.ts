export * from './backup';
export * from './blobs';
export { Collection } from './collection';
export { DocumentStore, openStore, sqliteFile } from './document-store';
export * from './store';
