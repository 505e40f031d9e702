import { compareProvisions, section } from '@riverworthy/rulebook';
import { UNECE_R61 } from '@riverworthy/unece-r61';
import { type Facts, prepare } from './passenger-rule';
import { mobilityEntries, reducedMobilityRule } from './unece-r61/15-1.4-reduced-mobility';
import { partitionRules } from './unece-r61/15-11.1-to-11.10-materials-and-partitions';
import { fireProtectionRules } from './unece-r61/15-11.11-to-11.16-spread-of-fire';
import { extinguisherRules } from './unece-r61/15-12.1-extinguishers';
import { breathingEquipmentRules } from './unece-r61/15-12.10-breathing-equipment';
import { hydrantRules } from './unece-r61/15-12.2-to-12.9-hydrants';
import { safetyOrganizationRules } from './unece-r61/15-13-safety-organization';
import { exemptionRules } from './unece-r61/15-14-exemptions';
import { passengerEntries, passengerNumberRules } from './unece-r61/15-5-passenger-numbers';
import { roomRules } from './unece-r61/15-6.1-to-6.2-passenger-rooms';
import { deckRules } from './unece-r61/15-6.11-to-6.14-decks';
import { outfitRules } from './unece-r61/15-6.15-to-6.20-outfit';
import { exitNumberRules } from './unece-r61/15-6.3-exit-numbers';
import { exitAndDoorRules } from './unece-r61/15-6.3-to-6.4-exit-sizes-and-doors';
import { corridorRules } from './unece-r61/15-6.5-corridors';
import { escapeRouteRules, flowAnnexes } from './unece-r61/15-6.6-to-6.7-escape-routes';
import { musterAreaRules } from './unece-r61/15-6.8-muster-areas';
import { stairRules } from './unece-r61/15-6.9-to-6.10-stairs-and-lifts';
import { safetyDeviceRules } from './unece-r61/15-8-safety-devices';
import { lifeSavingRules } from './unece-r61/15-9-life-saving';
import { riverSeaRules } from './unece-r61/20B-4-to-6.6-life-saving-and-fire';

const rules = [
  reducedMobilityRule,
  ...passengerNumberRules,
  ...roomRules,
  ...exitNumberRules,
  ...exitAndDoorRules,
  ...corridorRules,
  ...escapeRouteRules,
  ...musterAreaRules,
  ...stairRules,
  ...deckRules,
  ...outfitRules,
  ...safetyDeviceRules,
  ...lifeSavingRules,
  ...partitionRules,
  ...fireProtectionRules,
  ...extinguisherRules,
  ...hydrantRules,
  ...breathingEquipmentRules,
  ...safetyOrganizationRules,
  ...exemptionRules,
  ...riverSeaRules,
].sort((a, b) => compareProvisions(a.provision, b.provision));

export const lifesavingFire = section<Facts>({
  service: 'lifesaving-fire',
  rulebook: UNECE_R61,
  rules,
  prepare,
  annexes: flowAnnexes,
  entries: (context, findings) => [...passengerEntries(findings), ...mobilityEntries(context, findings)],
});
