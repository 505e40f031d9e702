import type { Section, Service } from '@riverworthy/rulebook';
import { anchoringMooring } from '@riverworthy/rules-anchoring-mooring';
import { floatingEquipment } from '@riverworthy/rules-floating-equipment';
import { hullStability } from '@riverworthy/rules-hull-stability';
import { lifesavingFire } from '@riverworthy/rules-lifesaving-fire';
import { shipSystems } from '@riverworthy/rules-ship-systems';
import { vesselIdentification } from '@riverworthy/rules-vessel-identification';

export const SECTIONS: Readonly<Record<Service, Section>> = {
  'hull-stability': hullStability,
  'anchoring-mooring': anchoringMooring,
  'lifesaving-fire': lifesavingFire,
  'floating-equipment': floatingEquipment,
  'vessel-identification': vesselIdentification,
  'ship-systems': shipSystems,
};
