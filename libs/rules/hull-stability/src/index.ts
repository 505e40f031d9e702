import { section } from '@riverworthy/rulebook';

export const hullStability = section({ service: 'hull-stability', rules: [] });
