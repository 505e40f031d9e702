import type { RoomKind } from '@riverworthy/dossier';
import { atMost, forReview, namesOf, rule } from '@riverworthy/rulebook';
import { cause, gatherEach, given, stated } from '@riverworthy/working';
import { SAME_PLATE, boxesOf, onCollisionBulkhead, unlessContradicted } from '../compartment-boxes';

const BARRED = ['accommodation', 'essential-installation'];
const MAY_LIE_AHEAD: readonly RoomKind[] = ['open-deck', 'store-room', 'flammable-store'];

function itemsAhead(items: { name: string; kind?: string }[]) {
  const barred = gatherEach(items, (item) => (BARRED.includes(given(item, 'kind')) ? [item] : [])).flat();
  const names = namesOf(barred) || 'none';
  return stated(`Accommodation and essential installations ahead: ${names}`, barred.length);
}

export const nothingAhead = rule({
  id: 'structure.collision-bulkhead.nothing-ahead',
  provision: '3-4.1.9',
  title: 'No accommodation or essential installation ahead of the collision bulkhead',
  waivers: [{ under: '17-2.1(i)', when: ({ vessel }) => vessel.type === 'floating-equipment' }],
  check: ({ hull, accommodation }) => {
    const actual = () => itemsAhead(given(hull, 'aheadOfCollisionBulkhead'));
    const check = atMost('itemsAhead', '', { required: 0, actual });
    const rooms = boxesOf(hull, 'lounge', 'accommodation', 'engine-room');
    const listed = (accommodation.rooms ?? []).filter(({ kind, x }) => x && !MAY_LIE_AHEAD.includes(kind));
    if (check.verdict !== 'pass' || (!rooms.length && !listed.length)) return check;
    const at = given(hull, 'collisionBulkhead');
    const beyond = namesOf(listed.filter(({ x }) => x && x[1] > at + SAME_PLATE));
    const contradiction = `accommodation.rooms has ${beyond} ahead of the bulkhead.`;
    if (beyond) return forReview(cause('room-ahead-of-bulkhead', contradiction, beyond), check);
    const ahead = rooms.filter(({ x }) => x[1] > at + SAME_PLATE);
    const againstRooms = unlessContradicted(check, ahead, 'what is listed ahead of the bulkhead');
    return onCollisionBulkhead(hull, againstRooms);
  },
});
