import { greatest, sum } from '../geometry/lists';
import type { Sounding } from '../geometry/plumb';
import { figure, place, type Report, untrusted } from '../repairs';

// As shares of the volume.
const WORTH_A_NOTE = 1e-5;
const MOST_MISCOUNTED = 5e-4;

/** Where a shell passes through itself, some volume counts twice or is taken away. */
export function checkSelfCrossing(soundings: readonly Sounding[], report: Report): void {
  const stretches = soundings.flatMap(({ at: [x, y], stretches }) =>
    stretches.map(({ from, to, layers }) => ({
      x,
      y,
      z: (from + to) / 2,
      inside: layers > 0 ? to - from : 0,
      miscounted: (to - from) * (layers > 0 ? layers - 1 : -layers),
    })),
  );
  const share =
    sum(stretches.map(({ miscounted }) => miscounted)) / sum(stretches.map(({ inside }) => inside));
  if (!(share > WORTH_A_NOTE)) return;
  const { x, y, z } = greatest(stretches, ({ miscounted }) => miscounted);
  const fault = `The surface passes through itself near ${place([x, y, z])}, which miscounts about ${figure(Math.min(100, 100 * share))} % of its volume`;
  if (share > MOST_MISCOUNTED) throw untrusted(fault);
  report('self-crossing', `${fault}. It was left as drawn.`);
}
