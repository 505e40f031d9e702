import { group } from '../fields';

export const mooring = group('Mooring lines', {});
