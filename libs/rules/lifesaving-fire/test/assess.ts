import { assessWith } from '@riverworthy/rulebook/testing';
import { lifesavingFire } from '../src';

/** A copy with values set by path. In a list, a step of the path is an item's name; `+` appends. */
export function changed(dossier, changes = {}) {
  const copy = JSON.parse(JSON.stringify(dossier));
  for (const [path, value] of Object.entries(changes)) {
    const keys = path.split('.');
    const last = keys.pop();
    const owner = keys.reduce(
      (node, key) => (Array.isArray(node) ? node.find(({ name }) => name === key) : (node[key] ??= {})),
      copy,
    );
    if (last === '+') owner.push(...[value].flat());
    else owner[last] = value;
  }
  return copy;
}

export const assess = (dossier, changes = {}, options = {}) =>
  assessWith(lifesavingFire, changed(dossier, changes), options);

export const lounge = (name, passengers, more = {}) => ({ name, kind: 'lounge', passengers, ...more });
export const cabins = (name, count, berths = 2) => ({ name, kind: 'cabin', count, berths });
export const DECK = { name: 'deck', kind: 'open-deck', passengers: 0, belowBulkheadDeck: false };

/** A passenger vessel with just this accommodation. */
export const laidOut = (accommodation, passengers = {}) => ({
  vessel: { type: 'passenger' },
  passengers: { service: 'day-trip', max: 600, maxOnDayTrips: 0, ...passengers },
  accommodation: { corridors: [], exits: [], stairs: [], ...accommodation },
});
