import { z } from 'zod';
import { group } from './fields';
import { accommodation } from './sections/accommodation';
import { anchoring } from './sections/anchoring';
import { cargo } from './sections/cargo';
import { checkCrossReferences } from './sections/cross-references';
import { fire } from './sections/fire';
import { floatingEquipment } from './sections/floating-equipment';
import { hull } from './sections/hull';
import { identification } from './sections/identification';
import { lifesaving } from './sections/lifesaving';
import { lights } from './sections/lights';
import { loading } from './sections/loading';
import { mooring } from './sections/mooring';
import { navigation } from './sections/navigation';
import { passengers } from './sections/passengers';
import { attestations, decisions, derogations } from './sections/records';
import { checkPlannedTanks, riverSea } from './sections/river-sea';
import { checkRoomLinks } from './sections/room-links';
import { stability } from './sections/stability';
import { systems } from './sections/systems';
import { vessel } from './sections/vessel';

export const DOSSIER_FORMAT = 1;

// An absent section becomes an empty one, so that a finding can name the very field that is missing.
export const dossierSchema = group('A vessel as Riverworthy assesses it', {
  format: z.literal(DOSSIER_FORMAT).meta({ description: 'Version of the dossier format' }),
  vessel,
  navigation,
  identification: identification.prefault({}),
  cargo: cargo.prefault({}),
  passengers: passengers.prefault({}),
  hull: hull.prefault({}),
  loading: loading.prefault({}),
  stability: stability.prefault({}),
  riverSea: riverSea.prefault({}),
  anchoring: anchoring.prefault({}),
  mooring: mooring.prefault({}),
  accommodation: accommodation.prefault({}),
  lifesaving: lifesaving.prefault({}),
  fire: fire.prefault({}),
  floatingEquipment: floatingEquipment.prefault({}),
  systems: systems.prefault({}),
  lights: lights.optional(),
  attestations: attestations.prefault({}),
  derogations: derogations.prefault({}),
  decisions: decisions.prefault({}),
})
  .superRefine(({ riverSea: { plans = [] }, loading: { tanks } }, context) => {
    if (tanks) checkPlannedTanks(plans, tanks, context);
  })
  .superRefine(checkRoomLinks)
  .superRefine(checkCrossReferences);

export type Dossier = z.output<typeof dossierSchema>;
export type DossierInput = z.input<typeof dossierSchema>;
