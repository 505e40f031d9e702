import { assessWith, merged } from '@riverworthy/rulebook/testing';
import { anchoringMooring } from '../src';

/** √(B·L/8) is 10 and T is 2, so P of 10-1.2.1 is 20·c. */
export const INLAND = { vessel: { length: 80, breadth: 10, draught: 2, deadweight: 1200 } };

export const inland = (...changes) => assessWith(anchoringMooring, merged(INLAND, ...changes));

/** A vessel without houses whose N of 10-1.2.2 is exactly the given one. */
export const withNumber = (N, type = 'motor-cargo') => ({
  vessel: { type, length: 20, lengthWaterline: N / 16, breadthWaterline: 12, depth: 4, superstructures: [] },
  cargo: { onDeck: false },
});

export const atSea = (zone, dossier, changes = {}, edition = '2011') =>
  assessWith(anchoringMooring, merged(dossier, { navigation: { zones: [zone] } }, changes), { edition });

export const bow = (...bowAnchors) => ({ anchoring: { bowAnchors } });
export const stern = (...sternAnchors) => ({ anchoring: { sternAnchors } });
export const lines = (...lengths) => ({ mooring: { lines: lengths.map((length) => ({ length })) } });
