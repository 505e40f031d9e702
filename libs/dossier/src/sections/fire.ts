import { group } from '../fields';

export const fire = group('Fire protection and fire-fighting', {});
