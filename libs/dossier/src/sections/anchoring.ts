import { group } from '../fields';

export const anchoring = group('Anchors and their chains', {});
