import type { Service } from '@riverworthy/rulebook';
import anchoringMooring from './anchoring-mooring.json';
import floatingEquipment from './floating-equipment.json';
import hullStability from './hull-stability.json';
import lifesavingFire from './lifesaving-fire.json';
import shipSystems from './ship-systems.json';
import vesselIdentification from './vessel-identification.json';

/** The dossier paths that each rule reads, by its id. `npm run inputs` writes the files. */
export const INPUTS: Record<Service, { rules: Partial<Record<string, readonly string[]>> }> = {
  'anchoring-mooring': anchoringMooring,
  'floating-equipment': floatingEquipment,
  'hull-stability': hullStability,
  'lifesaving-fire': lifesavingFire,
  'ship-systems': shipSystems,
  'vessel-identification': vesselIdentification,
};
