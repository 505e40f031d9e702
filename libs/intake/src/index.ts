export * from './read-dossier';
