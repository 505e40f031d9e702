import { group } from '../fields';

export const accommodation = group('Rooms, exits, corridors, stairs and muster areas', {});
