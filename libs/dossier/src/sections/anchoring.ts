import type { z } from 'zod';
import { date, flag, group, list, metres, namedList, oneOf, positive, text } from '../fields';

const anchor = group('An anchor with its chain or cable', {
  name: text('Name').optional(),
  massKg: positive('kg', 'Mass', 1e5).optional(),
  material: oneOf(
    ['steel', 'cast-iron', 'other'],
    'Material; cast, forged and welded steel are all steel',
  ).optional(),
  type: text('Type of an anchor with high holding power, such as HA-DU').optional(),
  reduction: group('The reduction in mass that the Administration has granted for this anchor', {
    percent: positive('%', 'Reduction', 75),
    by: text('Who granted it'),
    date: date('When'),
    evidence: text('The approval or letter'),
  }).optional(),
  chainLength: metres('Length of its chain').optional(),
  chainDiameterMm: positive('mm', 'Diameter of the chain', 200).optional(),
  cableLength: metres('Length of its cable, where it has one in place of a chain').optional(),
  stopperChain: flag('A piece of chain joins cable to anchor, long enough for the chain stopper').optional(),
  breakingLoadKn: positive('kN', 'Breaking load of the chain or cable', 1e5).optional(),
  fittingsLoadKn: positive('kN', 'Pull that its fittings and their fastenings withstand', 1e5).optional(),
  liftedBy: oneOf(['windlass', 'winch', 'hand'], 'How it is lifted').optional(),
}).refine(
  ({ chainLength, cableLength }) => chainLength === undefined || cableLength === undefined,
  'Give `chainLength` or `cableLength`, not both',
);
export type Anchor = z.output<typeof anchor>;

const convoy = group('The largest formation in the certificate, taken as one vessel', {
  length: metres('Length').optional(),
  breadth: metres('Breadth').optional(),
  draught: metres('Greatest draught').optional(),
  deadweight: positive('t', 'Deadweight of the whole formation', 1e6).optional(),
  depth: metres('Height of the side; for slow basins and at sea').optional(),
  superstructures: list(
    'Houses and deck cargo seen from the side; for slow basins and at sea',
    group('A house or a stack of cargo', { length: metres('Length'), height: metres('Average height') }),
  ).optional(),
});
export type Convoy = z.output<typeof convoy>;

export const anchoring = group('Anchors and their chains', {
  bowAnchors: namedList('Bow anchors', anchor).optional(),
  sternAnchors: namedList('Stern anchors', anchor).optional(),
  stopsFacingDownstream: flag('The vessel must be able to stop facing downstream').optional(),
  pushesConvoys: flag('A vessel other than a pusher is also meant to push convoys').optional(),
  convoy: convoy.optional(),
  shipBorne: flag('The lighter is meant to be carried on a sea-going ship').optional(),
  basinCoefficient: positive(
    '1',
    'K of 10-1.2.2, where the Basin administration has set other than 1',
    10,
  ).optional(),
  heldWhileWorking: flag('Floating equipment is held securely by a working anchor or piles').optional(),
});
