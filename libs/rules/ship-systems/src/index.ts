import { section } from '@riverworthy/rulebook';

export const shipSystems = section({ service: 'ship-systems', rules: [] });
