import { section } from '@riverworthy/rulebook';

export const floatingEquipment = section({ service: 'floating-equipment', rules: [] });
