import type { Boat, Dossier, Room } from '@riverworthy/dossier';
import type { Check, Checks, Context } from '@riverworthy/rulebook';
import {
  about,
  atLeast,
  atMost,
  each,
  figuresOf,
  has,
  hasAtLeast,
  informs,
  ruleFigures,
  toAttest,
} from '@riverworthy/rulebook';
import type { Worked } from '@riverworthy/working';
import {
  formula,
  gather,
  gatherEach,
  given,
  need,
  notApplicable,
  roundUp,
  total,
} from '@riverworthy/working';
import { attestedForPassengers, passengerRule } from '../passenger-rule';
import { forAllPassengers, roomsOfKind } from '../persons';

const OUTFIT = ruleFigures('passenger.life-saving.child-lifejackets-and-lifebuoys', {
  childFraction: 0.1,
  lifebuoySpacing: [20, 'm'],
  leastLineLength: [30, 'm'],
  leastLineDiameter: [8, 'mm'],
  greatestLineDiameter: [11, 'mm'],
});

const SIDES = [
  ['port', 'lifebuoysPort'],
  ['starboard', 'lifebuoysStarboard'],
] as const;

const ENDS =
  'The text fixes the distance between lifebuoys, and leaves open how far the last may be from the end of the deck.';

function alongSide(deck: Room, key: (typeof SIDES)[number][1], spacing: number): Checks {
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
    gaps.length ? atMost('lifebuoySpacing', 'm', { required: spacing, actual: Math.max(...gaps) }) : [],
    atMost('lifebuoyToDeckEnd', 'm', {
      required: spacing / 2,
      actual: toEnd,
      otherReading: { required: spacing, why: ENDS },
    }),
  ];
}

/** The lifebuoys of Chapter 10 and those of the open decks, where `onDeck` is the formula for a deck of length l. */
function prescribed(dossier: Dossier, onDeck: string): Worked {
  const [base, decks] = gather(
    () => given(dossier.lifesaving, 'baseLifebuoys'),
    () =>
      gatherEach(roomsOfKind(dossier, 'open-deck'), (deck) => {
        const [aft, fore] = given(deck, 'x');
        return formula(`Lifebuoys for ${deck.name} = ${onDeck}`, { l: fore - aft });
      }),
  );
  return total('n, the lifebuoys of Chapter 10 and of the open decks', [base, ...decks]);
}

function stock(context: Context): Check[] {
  const { lifesaving } = context;
  const { lifebuoySpacing: spacing, ...figures } = figuresOf(context, OUTFIT);
  const byReading = (portion: (n: Worked) => Worked) => ({
    required: () => portion(prescribed(context, `2 × ceil(l / ${spacing})`)),
    otherReading: {
      required: () => portion(prescribed(context, `2 × max(1, ceil(l / ${spacing}) − 1)`)),
      why: ENDS,
    },
  });
  // With an odd number the last lifebuoy may have a line or a light. The check on the total covers it.
  const half = byReading((n) => formula('Half = floor(n / 2)', { n }));
  const fitted = () => {
    const buoys = need(lifesaving, 'lifebuoysWithLine', 'lifebuoysWithLight');
    return total('Lifebuoys with a line and with a light', [
      buoys.lifebuoysWithLine,
      buoys.lifebuoysWithLight,
    ]);
  };
  const diameter = () => given(lifesaving, 'lifebuoyLineDiameterMm');
  return [
    atLeast('lifebuoys', '', { ...byReading((n) => n), actual: fitted }),
    ...(['lifebuoysWithLine', 'lifebuoysWithLight'] as const).map((key) =>
      atLeast(key, '', { ...half, actual: () => given(lifesaving, key) }),
    ),
    atLeast('lineLength', 'm', {
      required: figures.leastLineLength,
      actual: () => given(lifesaving, 'lifebuoyLineLength'),
    }),
    atLeast('leastLineDiameter', 'mm', { required: figures.leastLineDiameter, actual: diameter }),
    atMost('greatestLineDiameter', 'mm', { required: figures.greatestLineDiameter, actual: diameter }),
  ];
}

const lifebuoyRule = passengerRule({
  ...OUTFIT,
  provision: '15-9.1',
  title: "Children's lifejackets, and lifebuoys on open decks",
  reading:
    'Shares are rounded up. The text of Chapter 10 is not in hand, so the dossier states the lifebuoys that it asks for.',

  check: (context) => [
    forAllPassengers(context.passengers, (most) =>
      hasAtLeast(context.lifesaving, 'childLifejackets', () =>
        formula(`n = ceil(${context.figures.childFraction} × Fmax)`, { Fmax: most() }),
      ),
    ),
    about({ quantity: 'lifebuoysOnSide' }, () =>
      each(roomsOfKind(context, 'open-deck'), 'open deck', (deck) =>
        SIDES.map(([side, key]) =>
          about({ subject: `${deck.name}, ${side}` }, () =>
            alongSide(deck, key, context.figures.lifebuoySpacing),
          ),
        ),
      ),
    ),
    stock(context),
    toAttest('lifebuoyType', { note: 'The lifebuoys meet 10-5.2.3, and their lights burn in water.' }),
  ],
});

export const boatsOf = ({ lifesaving }: Dossier, kind: Boat['kind']): Boat[] =>
  given(lifesaving, 'boats').filter((boat) => boat.kind === kind);

export const lifeSavingRules = [
  lifebuoyRule,
  passengerRule({
    id: 'passenger.life-saving.crew-lifejackets',
    provision: '15-9.2',
    title: 'Lifejackets for the crew and personnel',
    check: ({ passengers, lifesaving }) => [
      hasAtLeast(lifesaving, 'crewLifejackets', () => given(passengers, 'crew')),
      toAttest('typeAndReach', {
        note: "They are within reach, and of the type that each one's duties call for.",
      }),
    ],
  }),
  passengerRule({
    id: 'passenger.life-saving.passenger-lifejackets',
    provision: '15-9.4',
    title: 'Lifejackets for all passengers',
    figures: { lifejacketsPerPassenger: 1 },
    check: ({ passengers, lifesaving, figures }) =>
      forAllPassengers(passengers, (most) =>
        hasAtLeast(lifesaving, 'passengerLifejackets', () =>
          roundUp(figures.lifejacketsPerPassenger * most()),
        ),
      ),
  }),
  passengerRule({
    id: 'passenger.life-saving.boat-outfit',
    provision: '15-9.6',
    title: "Engine and searchlight of the ship's boat",
    check: (context) => {
      const boats = boatsOf(context, 'ships-boat');
      if (!boats.length) throw notApplicable("There is no ship's boat: see 15-14.3 and 15-14.4.");
      return each(boats, 'boat', (boat) => [
        has(boat, 'motorised', 'It has an engine'),
        has(boat, 'searchlight', 'It has a searchlight'),
      ]);
    },
  }),
  // prettier-ignore
  ...attestedForPassengers([
    ['passenger.life-saving.transfer-equipment', '15-9.3', 'Means to bring persons safely ashore or to another vessel'],
    ['passenger.life-saving.stowage', '15-9.5', 'Life-saving appliances stowed within easy reach, hidden stores marked'],
    ['passenger.life-saving.stretcher', '15-9.7', 'A stretcher is on board'],
  ]),
  // prettier-ignore
  ...informs({}, [
    ['passenger.life-saving.fewer-collective-appliances', '15-9.8', 'A well subdivided vessel may be allowed fewer collective appliances'],
  ]),
];
