import type { z } from 'zod';
import { coordinate, group, list, metres, signed, text, tonnes } from '../fields';

const reach = group('The crane at one outreach', {
  outreach: metres('From the slewing axis to the hook, with the unit upright'),
  headHeight: coordinate('Height above the baseline of the point that the load hangs from').optional(),
  slewingRadius: coordinate(
    'Centre of gravity of the slewing loads, from the axis towards the hook; negative behind the axis',
  ).optional(),
  slewingHeight: coordinate('Height of that centre above the baseline').optional(),
  ratedLoad: tonnes("Greatest hook load that the crane's own strength allows").optional(),
  displayedLoad: tonnes('Greatest hook load shown on the panels, for any slew').optional(),
});
export type Reach = z.output<typeof reach>;

export const crane = group('The crane or hoist, for the load chart', {
  condition: text('The operating condition that the chart starts from').optional(),
  axisX: coordinate('Position of the slewing axis along the unit').optional(),
  axisY: coordinate('Position of the slewing axis across the unit, port positive').optional(),
  slewFrom: signed(
    '°',
    'Start of the arc of slew, from the bow towards port. All round unless stated',
    360,
  ).optional(),
  slewTo: signed('°', 'End of that arc', 360).optional(),
  reaches: list('Outreaches', reach).min(1).max(100).optional(),
}).superRefine(({ slewFrom, slewTo, reaches = [] }, context) => {
  const refuse = (path: PropertyKey[], message: string) =>
    context.addIssue({ code: 'custom', path, message });
  const arc = (slewTo ?? 0) - (slewFrom ?? 0);
  if ((slewFrom === undefined) !== (slewTo === undefined))
    refuse([], 'Give both `slewFrom` and `slewTo`, or neither');
  else if (arc < 0 || arc > 360)
    refuse(['slewTo'], 'The arc runs towards port for at most 360°. Across the bow, write it as -90 to 90');
  reaches.forEach(({ outreach }, i) => {
    if (reaches.findIndex((other) => other.outreach === outreach) < i)
      refuse(['reaches', i, 'outreach'], `${outreach} m is listed twice`);
  });
});
export type Crane = z.output<typeof crane>;
