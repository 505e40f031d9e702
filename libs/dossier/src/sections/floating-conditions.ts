import type { z } from 'zod';
import {
  amount,
  coordinate,
  flag,
  group,
  metres,
  namedList,
  oneOf,
  point,
  positive,
  signed,
  text,
  tonnes,
} from '../fields';

const load = group('A mass on board, beyond the lightship and the liquids in tanks', {
  name: text('Name'),
  kind: oneOf(
    ['lifted', 'slewing', 'structure', 'ballast', 'provisions', 'deck-load', 'cargo', 'equipment'],
    'What it is. The load chart replaces what is lifted, and turns what is slewing with the hook',
  ).optional(),
  mass: tonnes('Mass. For dredged material it follows from the volume, unless stated to be more').optional(),
  cog: point('Centre of gravity, [x, y, z]. A hanging load acts at the head of the boom').optional(),
  material: oneOf(
    ['sand-gravel', 'very-wet-sand', 'soil', 'sand-water-mixture'],
    'Kind of dredged material; the mixture is that in ducts',
  ).optional(),
  volume: amount('m³', 'Volume of the dredged material', 1e6).optional(),
});
export type WorkingLoad = z.output<typeof load>;

const windArea = group('A part of the side view above the greatest draught', {
  name: text('Name'),
  area: amount('m²', 'Area. Of a framework, all that its outline encloses', 1e6).optional(),
  centreHeight: coordinate('Height of its centre above the baseline').optional(),
  shape: oneOf(['framework', 'solid'], 'Kind of surface').optional(),
});
export type WindArea = z.output<typeof windArea>;

const moment = group('A moment that does not come from a listed mass, from wind or from turning', {
  name: text('Name'),
  kind: oneOf(
    ['cross-current', 'inertia', 'equipment', 'liquids'],
    'Its cause. Liquids are entered only where there is no hull to place the tanks in',
  ),
  heelingKnm: amount('kN·m', 'Heeling moment; 0 if it only trims', 1e8),
  side: oneOf(['port', 'starboard'], 'The side that it presses down. Either, unless stated').optional(),
  trimmingKnm: amount('kN·m', 'Trimming moment, if it has one', 1e8).optional(),
  end: oneOf(['bow', 'stern'], 'The end that it presses down. Either, unless stated').optional(),
});
export type StatedMoment = z.output<typeof moment>;

const filling = group('The fillings to which the operating instructions limit a tank', {
  name: text('The tank, as named in loading.tanks'),
  leastPercent: amount('%', 'Least filling', 100),
  mostPercent: amount('%', 'Greatest filling', 100),
}).refine(
  ({ leastPercent, mostPercent }) => leastPercent <= mostPercent,
  'The least filling exceeds the greatest',
);

const upright = group('Figures for the formula of 17-7.5, used only where the dossier has no hull', {
  displacement: positive('t', 'Displacement, D', 1e6).optional(),
  gm: signed('m', 'Metacentric height MG at the worst tank filling, less free surfaces', 1e4).optional(),
  draught: metres('Draught amidships').optional(),
  trim: signed('°', 'Trim under all trimming moments, positive bow down', 45).optional(),
  kg: coordinate('Height of the centre of gravity; needed for turning').optional(),
});

export const operatingCondition = group('Loads and moments that may act at the same time', {
  name: text('Name'),
  underWay: flag('This is a passage, in tow or under power, and not work').optional(),
  acrossCurrent: flag('The unit is anchored or moored across the current').optional(),
  inertiaMatters: flag('Movements of the load or gear are likely to affect stability').optional(),
  loads: namedList('Masses', load).optional(),
  windAreas: namedList('Areas in the wind, the hull among them', windArea).optional(),
  moments: namedList('Other moments', moment).optional(),
  tanks: namedList(
    'Limits on filling. Any tank not listed may be anywhere from empty to full',
    filling,
  ).optional(),
  upright: upright.optional(),
});
export type OperatingCondition = z.output<typeof operatingCondition>;
