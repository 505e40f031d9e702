import { eriType } from '../eri-types';
import type { Particulars } from '../particulars';
import type { Broadcast } from './decode';

export interface Discrepancy {
  field: 'mmsi' | 'length' | 'breadth' | 'draught' | 'eriType';
  broadcast: string | number;
  registered: string | number;
  /** Set where a convoy would explain it: the vessel broadcasts a convoy's type, or a size above its own. */
  mayBeConvoy?: true;
}

// AIS rounds length and breadth up to the decimetre.
const SIZE_STEP = 0.1 + 1e-9;

/** Where a broadcast departs from the register. What either leaves unknown is no departure. */
export function compareBroadcast(sent: Broadcast, held: Omit<Particulars, 'operator'>): Discrepancy[] {
  const found: Discrepancy[] = [];
  const convoy = { mayBeConvoy: true } as const;
  if (held.mmsi && held.mmsi !== sent.mmsi)
    found.push({ field: 'mmsi', broadcast: sent.mmsi, registered: held.mmsi });
  for (const field of ['length', 'breadth'] as const) {
    const [broadcast, registered] = [sent[field], held[`${field}Overall`]];
    if (broadcast && registered && Math.abs(broadcast - registered) > SIZE_STEP)
      found.push({ field, broadcast, registered, ...(broadcast > registered && convoy) });
  }
  // The broadcast draught is that of the day, so only one above the greatest permitted is at odds.
  if (sent.draught && held.draught && sent.draught > held.draught)
    found.push({ field: 'draught', broadcast: sent.draught, registered: held.draught });
  if (sent.eriType && held.eriType && sent.eriType !== held.eriType) {
    const explained = eriType(sent.eriType)?.convoy && convoy;
    found.push({ field: 'eriType', broadcast: sent.eriType, registered: held.eriType, ...explained });
  }
  return found;
}
