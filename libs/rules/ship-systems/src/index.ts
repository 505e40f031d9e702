import { section } from '@riverworthy/rulebook';
import { UNECE_R61 } from '@riverworthy/unece-r61';
import { electricalRules } from './unece-r61/15-10-electrical-equipment';
import { generalRules } from './unece-r61/15-1.2-to-1.3-bans';
import { lightAnnexes } from './unece-r61/A7-I-to-II-annexes';
import { colourRules } from './unece-r61/A7-I-colour';
import { nationalRules } from './unece-r61/A7-I-to-II-footnotes';
import { horizontalRules } from './unece-r61/A7-II.C.1-horizontal-spread';
import { intensityRules } from './unece-r61/A7-II.A-to-II.B-intensity';
import { verticalRule } from './unece-r61/A7-II.C.2-vertical-spread';
import { powerPlantRules } from './unece-r61/20B-7-power-plant';
import { radarRule } from './unece-r61/A7-III-radar';
import { secondPropulsionRules } from './unece-r61/15-7-second-propulsion';
import { thrusterRules } from './unece-r61/20B-6.1-to-6.5-steering-and-wheelhouse';

export const shipSystems = section({
  service: 'ship-systems',
  rulebook: UNECE_R61,
  rules: [
    ...generalRules,
    ...secondPropulsionRules,
    ...electricalRules,
    ...thrusterRules,
    ...powerPlantRules,
    ...colourRules,
    ...intensityRules,
    ...horizontalRules,
    verticalRule,
    ...nationalRules,
    radarRule,
  ],
  annexes: lightAnnexes,
});
