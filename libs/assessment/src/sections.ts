import type { Rulebook, RulebookSummary, Section, Service } from '@riverworthy/rulebook';
import { anchoringMooring } from '@riverworthy/rules-anchoring-mooring';
import { floatingEquipment } from '@riverworthy/rules-floating-equipment';
import { hullStability } from '@riverworthy/rules-hull-stability';
import { lifesavingFire } from '@riverworthy/rules-lifesaving-fire';
import { shipSystems } from '@riverworthy/rules-ship-systems';
import { vesselIdentification } from '@riverworthy/rules-vessel-identification';
import { UNECE_R61 } from '@riverworthy/unece-r61';

export const RULEBOOK: Rulebook = UNECE_R61;

const { id, name, editions, chapters } = RULEBOOK;
export const RULEBOOK_SUMMARY: RulebookSummary = { id, name, editions, chapters };

export const SECTIONS: Readonly<Record<Service, Section>> = {
  'hull-stability': hullStability,
  'anchoring-mooring': anchoringMooring,
  'lifesaving-fire': lifesavingFire,
  'floating-equipment': floatingEquipment,
  'vessel-identification': vesselIdentification,
  'ship-systems': shipSystems,
};
