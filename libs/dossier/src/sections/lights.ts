import { group, namedList, text } from '../fields';

export const lights = namedList('Signal lights', group('A signal light', { name: text('Name') }));
