import { group } from '../fields';

export const lifesaving = group('Life-saving and safety equipment', {});
