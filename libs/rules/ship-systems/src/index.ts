import { section } from '@riverworthy/rulebook';
import { UNECE_R61 } from '@riverworthy/unece-r61';
import { banRules } from './unece-r61/15-1.2-to-1.3-bans';
import { secondPropulsionRules } from './unece-r61/15-7-second-propulsion';
import { electricalRules } from './unece-r61/15-10-electrical-equipment';
import { thrusterRules } from './unece-r61/20B-6.1-to-6.5-steering-and-wheelhouse';
import { powerPlantRules } from './unece-r61/20B-7-power-plant';
import { chromaticityDiagram, colourRules } from './unece-r61/A7-I-colour';
import { nationalRules } from './unece-r61/A7-I-to-II-footnotes';
import { intensityRules, rangeTable } from './unece-r61/A7-II.A-to-II.B-intensity';
import { horizontalRules, spreadChart } from './unece-r61/A7-II.C.1-horizontal-spread';
import { verticalRule } from './unece-r61/A7-II.C.2-vertical-spread';
import { radarRule } from './unece-r61/A7-III-radar';

export const shipSystems = section({
  service: 'ship-systems',
  rulebook: UNECE_R61,
  rules: [
    ...banRules,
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
  annexes: (context) => [chromaticityDiagram, rangeTable, spreadChart].flatMap((draw) => draw(context)),
});
