import { compareProvisions, section } from '@riverworthy/rulebook';
import { UNECE_R61 } from '@riverworthy/unece-r61';
import { mobilityEntries, reducedMobilityRule } from './15-1-reduced-mobility';
import { fireProtectionRules } from './15-11-fire-protection';
import { partitionRules } from './15-11-partitions';
import { breathingEquipmentRules } from './15-12-breathing-equipment';
import { extinguisherRules } from './15-12-extinguishers';
import { hydrantRules } from './15-12-hydrants';
import { safetyOrganizationRules } from './15-13-safety-organization';
import { exemptionRules } from './15-14-exemptions';
import { passengerEntries, passengerNumberRules } from './15-5-passenger-numbers';
import { corridorRules } from './15-6-corridors';
import { deckRules } from './15-6-decks';
import { escapeRouteRules, flowAnnexes } from './15-6-escape-routes';
import { exitNumberRules } from './15-6-exit-numbers';
import { exitSizeRules } from './15-6-exit-sizes';
import { musterAreaRules } from './15-6-muster-areas';
import { roomRules } from './15-6-rooms';
import { stairRules } from './15-6-stairs';
import { safetyDeviceRules } from './15-8-safety-devices';
import { lifeSavingRules } from './15-9-life-saving';
import { riverSeaRules } from './20B-river-sea';
import { type Facts, prepare } from './passenger-rule';

const rules = [
  reducedMobilityRule,
  ...passengerNumberRules,
  ...roomRules,
  ...exitNumberRules,
  ...exitSizeRules,
  ...corridorRules,
  ...escapeRouteRules,
  ...musterAreaRules,
  ...stairRules,
  ...deckRules,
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
  annexes: ({ vessel, facts }) => (vessel.type === 'passenger' ? flowAnnexes(facts) : []),
  entries: (_, findings) => [...passengerEntries(findings), ...mobilityEntries(findings)],
});
