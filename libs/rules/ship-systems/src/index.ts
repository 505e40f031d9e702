import { section } from '@riverworthy/rulebook';
import { UNECE_R61 } from '@riverworthy/unece-r61';
import { electricalRules } from './electrical';
import { generalRules } from './general';
import { lightAnnexes } from './lights/annexes';
import { colourRules } from './lights/colour';
import { nationalRules } from './lights/footnotes';
import { horizontalRules } from './lights/horizontal';
import { intensityRules } from './lights/intensity';
import { verticalRule } from './lights/vertical';
import { powerPlantRules } from './power-plant';
import { radarRule } from './radar';
import { secondPropulsionRules } from './second-propulsion';
import { thrusterRules } from './thrusters';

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
