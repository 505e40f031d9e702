import { group } from '../fields';

export const floatingEquipment = group('Working gear and operating conditions', {});
