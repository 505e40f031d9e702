import type { Dossier, Room } from '@riverworthy/dossier';
import {
  type Check,
  type Checks,
  type Worked,
  about,
  atLeast,
  atMost,
  each,
  formula,
  gather,
  gatherEach,
  given,
  need,
  total,
} from '@riverworthy/rulebook';
import { isOpen } from '../model/layout';

const SIDES = [
  ['port', 'lifebuoysPort'],
  ['starboard', 'lifebuoysStarboard'],
] as const;

const ENDS =
  'The text fixes the distance between lifebuoys, and leaves open how far the last may be from the end of the deck.';

const openDecks = ({ accommodation }: Dossier): Room[] => given(accommodation, 'rooms').filter(isOpen);

function alongSide(deck: Room, key: (typeof SIDES)[number][1]): Checks {
  const positions = [...given(deck, key)].sort((a, b) => a - b);
  const gaps = positions.slice(1).map((x, i) => x - positions[i]);
  const number = atLeast('lifebuoysOnSide', '', { required: 1, actual: positions.length });
  if (!positions.length) return number;
  const toEnd = () => {
    const [aft, fore] = given(deck, 'x');
    const nearest = (end: number) => Math.min(...positions.map((x) => Math.abs(x - end)));
    return Math.max(nearest(aft), nearest(fore));
  };
  return [
    number,
    gaps.length ? atMost('lifebuoySpacing', 'm', { required: 20, actual: Math.max(...gaps) }) : [],
    atMost('lifebuoyToDeckEnd', 'm', {
      required: 10,
      actual: toEnd,
      otherReading: { required: 20, why: ENDS },
    }),
  ];
}

/** The lifebuoys of Chapter 10 and those of the open decks, each of which is counted by `onDeck`. */
function prescribed(dossier: Dossier, onDeck: string): Worked {
  const [base, decks] = gather(
    () => given(dossier.lifesaving, 'baseLifebuoys'),
    () =>
      gatherEach(openDecks(dossier), (deck) => {
        const [aft, fore] = given(deck, 'x');
        return formula(`Lifebuoys for ${deck.name} = ${onDeck}`, { l: fore - aft });
      }),
  );
  return total('n, the lifebuoys of Chapter 10 and of the open decks', [base, ...decks]);
}

function stock(dossier: Dossier): Check[] {
  const { lifesaving } = dossier;
  const byReading = (share: (n: Worked) => Worked) => ({
    required: () => share(prescribed(dossier, '2 × ceil(l / 20)')),
    otherReading: { required: () => share(prescribed(dossier, '2 × max(1, ceil(l / 20) − 1)')), why: ENDS },
  });
  // Of an odd number, the last may have either fitting: the total sees to it that it has one.
  const half = byReading((n) => formula('Half = floor(n / 2)', { n }));
  const fitted = () => {
    const { lifebuoysWithLine, lifebuoysWithLight } = need(
      lifesaving,
      'lifebuoysWithLine',
      'lifebuoysWithLight',
    );
    return total('Lifebuoys with a line and with a light', [lifebuoysWithLine, lifebuoysWithLight]);
  };
  const diameter = () => given(lifesaving, 'lifebuoyLineDiameterMm');
  return [
    atLeast('lifebuoys', '', { ...byReading((n) => n), actual: fitted }),
    ...(['lifebuoysWithLine', 'lifebuoysWithLight'] as const).map((key) =>
      atLeast(key, '', { ...half, actual: () => given(lifesaving, key) }),
    ),
    atLeast('lineLength', 'm', { required: 30, actual: () => given(lifesaving, 'lifebuoyLineLength') }),
    atLeast('leastLineDiameter', 'mm', { required: 8, actual: diameter }),
    atMost('greatestLineDiameter', 'mm', { required: 11, actual: diameter }),
  ];
}

export const LIFEBUOY_INPUTS = [
  ...['x', 'lifebuoysPort', 'lifebuoysStarboard'].map((key) => `accommodation.rooms.${key}`),
  ...[
    'baseLifebuoys',
    'lifebuoysWithLine',
    'lifebuoysWithLight',
    'lifebuoyLineLength',
    'lifebuoyLineDiameterMm',
  ].map((key) => `lifesaving.${key}`),
];

export const lifebuoyChecks = (dossier: Dossier): Checks => [
  about({ quantity: 'lifebuoysOnSide' }, () =>
    each(openDecks(dossier), 'open deck', (deck) =>
      SIDES.map(([side, key]) => about({ subject: `${deck.name}, ${side}` }, () => alongSide(deck, key))),
    ),
  ),
  stock(dossier),
];
