import { section } from '@riverworthy/rulebook';

export const vesselIdentification = section({ service: 'vessel-identification', rules: [] });
