import type { z } from 'zod';
import { amount, count, flag, group, metres, oneOf, positive, text } from '../fields';
import { bulkheadDoorName } from './bulkhead-door';

/** Where an exit leads when it opens on no passenger deck: a side deck, or the shore. */
export const OUTSIDE = 'outside';

const link = {
  name: text('Name'),
  from: text('The room or corridor that people leave by it when they escape'),
  to: text(`The room or corridor that they come to, or \`${OUTSIDE}\``),
  bothWays: flag('It also serves as a way out in the other direction').optional(),
  width: metres('Clear width').optional(),
};

export const exit = group('A way out of a room or corridor, on one level', {
  ...link,
  kind: oneOf(['door', 'opening', 'watertight-door', 'emergency'], 'What it is. An opening has no door'),
  bulkheadDoor: bulkheadDoorName,
  height: metres('Clear height; of a hatch, its other side').optional(),
  diameter: metres('Clear diameter of a round emergency exit').optional(),
  opens: oneOf(
    ['outwards', 'inwards', 'either-way', 'sliding'],
    'How it opens. Outwards is towards `to`',
  ).optional(),
  sillHeight: amount('m', 'Height of the sill or doorstep; 0 if there is none', 10).optional(),
  lockSideClearance: amount(
    'm',
    'From the frame on the lock side to the next wall at right angles, on the side to which the door opens',
    1000,
  ).optional(),
});
export type Exit = z.output<typeof exit>;

export const stair = group('A stair in the passenger areas', {
  ...link,
  form: oneOf(
    ['straight', 'spiral', 'ladder'],
    'How it is built. Flights with landings are straight',
  ).optional(),
  side: oneOf(['port', 'starboard', 'centre'], 'Side of the vessel').optional(),
  inboard: amount('m', 'Least distance from the shell at the deepest waterline', 1000).optional(),
  gradient: positive('°', 'Gradient', 90).optional(),
  transverse: flag('Runs across the vessel').optional(),
  enclosure: oneOf(
    ['all-decks', 'one-deck', 'within-lounge', 'none', 'outdoors'],
    'Where fire partitions enclose it, or that it lies wholly within a lounge or in the open air',
  ).optional(),
  decks: count('Decks that the whole staircase connects; within a lounge, those that the lounge spans')
    .min(2)
    .optional(),
});
export type Stair = z.output<typeof stair>;

/** Names in an order in which every link runs forwards. Those on or beyond a circle are left out. */
export function inEscapeOrder(
  names: readonly string[],
  links: readonly { from: string; to: string }[],
): string[] {
  const waiting = new Map(names.map((name) => [name, links.filter(({ to }) => to === name).length]));
  const order = names.filter((name) => waiting.get(name) === 0);
  for (const name of order)
    for (const { to } of links.filter(({ from }) => from === name)) {
      const left = (waiting.get(to) ?? 0) - 1;
      waiting.set(to, left);
      if (left === 0) order.push(to);
    }
  return order;
}
