import { section } from '@riverworthy/rulebook';

export const anchoringMooring = section({ service: 'anchoring-mooring', rules: [] });
