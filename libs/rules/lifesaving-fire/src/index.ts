import { section } from '@riverworthy/rulebook';

export const lifesavingFire = section({ service: 'lifesaving-fire', rules: [] });
