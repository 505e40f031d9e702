import { section } from '@riverworthy/rulebook';
import { assessWith, merged } from '@riverworthy/rulebook/testing';
import { UNECE_R61 } from '@riverworthy/unece-r61';
import { prepareVessel, vesselJob } from '@riverworthy/vessel';
import { prepared } from '@riverworthy/working';
import { seaAnnexes } from '../src/unece-r61/20B-3-annexes';
import { seaFacts, seaRules } from '../src/unece-r61/river-sea';

const riverSea = section({
  service: 'hull-stability',
  rulebook: UNECE_R61,
  rules: seaRules,
  prepare: async (context, { readFile }) =>
    seaFacts(context, await prepared(() => prepareVessel(vesselJob(context), readFile))),
  annexes: seaAnnexes,
});

export const atSea = (base, changes = {}, edition: '2011' | 'early-draft' = '2011') =>
  assessWith(riverSea, merged(base, changes), { edition });

/** A box whose side view is the hull itself, with nothing on board. */
export const box = (type, length, breadth, depth, draught) => ({
  vessel: { type, length, lengthWaterline: length, breadth, depth, draught },
  navigation: { zones: ['RS 2,0'], voyages: 'coastal', subzero: false },
  hull: {
    box: { length, breadth, depth },
    windageProfile: [
      [0, 0],
      [length, 0],
      [length, depth],
      [0, depth],
    ],
    openings: [],
    hasBulkheadDeck: true,
  },
  loading: { tanks: [] },
  riverSea: { stores: [], bilge: 'sharp' },
});

export const lightship = (mass, cog) => ({ loading: { lightship: { mass, cog } } });

/** Floats at 6 m, and is wall-sided to beyond 50°. KM is 3 + 100/72. */
export const DEEP_BOX = merged(box('tug', 60, 10, 14, 6.5), lightship(3690, [30, 0, 3.5]), {
  riverSea: { towline: { momentKNm: 500 } },
});

/** Displaces 820 t for each metre of draught, and carries 1,845 t at its load line of 3 m. */
export const CARGO_BOX = merged(box('motor-cargo', 80, 10, 5, 3), lightship(615, [40, 0, 3]), {
  cargo: { kinds: ['general'], onDeck: false },
  riverSea: { cargoSpaces: [{ name: 'Hold', volume: 2320, centre: [40, 0, 2.6] }] },
});

/** The rows of a condition's loading table, by item. */
export const loadingOf = ({ annexes }, subject) =>
  Object.fromEntries(
    annexes
      .find((annex) => annex.subject === subject && annex.topic === 'loading')
      .rows.map((row) => [row.item, row]),
  );
