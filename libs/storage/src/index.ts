export * from './backup';
export { backupOf } from './backup-file';
export * from './blobs';
export { type BackupRecord, Collection } from './collection';
export { DocumentStore, openStore, sqliteFile } from './document-store';
export { startingWith } from './keys';
export * from './store';
