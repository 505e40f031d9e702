import { atLeast, each, formula, given, informs, notApplicable, toAttest } from '@riverworthy/rulebook';
import { LIFEBUOY_INPUTS, lifebuoyChecks } from './15-9.1-lifebuoys';
import { boatsOf } from '../boats';
import { has } from '../conditions';
import { attestedForPassengers, passengerRule } from '../passenger-rule';
import { forAllPassengers } from '../persons';

const PASSENGERS = ['passengers.max', 'passengers.maxOnDayTrips'];

export const lifeSavingRules = [
  passengerRule({
    id: 'passenger.life-saving.child-lifejackets-and-lifebuoys',
    provision: '15-9.1',
    title: "Children's lifejackets, and lifebuoys on open decks",
    reading:
      'Shares are rounded up. The text of Chapter 10 is not in hand, so the dossier states the lifebuoys that it asks for.',
    inputs: [...PASSENGERS, 'lifesaving.childLifejackets', ...LIFEBUOY_INPUTS],
    check: (context) => [
      forAllPassengers(context.passengers, (most) =>
        atLeast('childLifejackets', '', {
          required: () => formula('n = ceil(0.1 × Fmax)', { Fmax: most() }),
          actual: () => given(context.lifesaving, 'childLifejackets'),
        }),
      ),
      lifebuoyChecks(context),
      toAttest('lifebuoyType', { note: 'The lifebuoys meet 10-5.2.3, and their lights burn in water.' }),
    ],
  }),
  passengerRule({
    id: 'passenger.life-saving.crew-lifejackets',
    provision: '15-9.2',
    title: 'Lifejackets for the crew and personnel',
    inputs: ['passengers.crew', 'lifesaving.crewLifejackets'],
    check: ({ passengers, lifesaving }) => [
      atLeast('crewLifejackets', '', {
        required: () => given(passengers, 'crew'),
        actual: () => given(lifesaving, 'crewLifejackets'),
      }),
      toAttest('typeAndReach', {
        note: "They are within reach, and of the type that each one's duties call for.",
      }),
    ],
  }),
  passengerRule({
    id: 'passenger.life-saving.passenger-lifejackets',
    provision: '15-9.4',
    title: 'Lifejackets for all passengers',
    inputs: [...PASSENGERS, 'lifesaving.passengerLifejackets'],
    check: ({ passengers, lifesaving }) =>
      forAllPassengers(passengers, (most) =>
        atLeast('passengerLifejackets', '', {
          required: most,
          actual: () => given(lifesaving, 'passengerLifejackets'),
        }),
      ),
  }),
  passengerRule({
    id: 'passenger.life-saving.boat-outfit',
    provision: '15-9.6',
    title: "Engine and searchlight of the ship's boat",
    inputs: ['lifesaving.boats'],
    check: (context) => {
      const boats = boatsOf(context, 'ships-boat');
      if (!boats.length) throw notApplicable("There is no ship's boat: see 15-14.3 and 15-14.4.");
      return each(boats, 'boat', (boat) => [
        has(boat, 'motorised', 'It has an engine'),
        has(boat, 'searchlight', 'It has a searchlight'),
      ]);
    },
  }),
  ...attestedForPassengers([
    [
      'passenger.life-saving.transfer-equipment',
      '15-9.3',
      'Means to bring persons safely ashore or to another vessel',
    ],
    [
      'passenger.life-saving.stowage',
      '15-9.5',
      'Life-saving appliances stowed within easy reach, hidden stores marked',
    ],
    ['passenger.life-saving.stretcher', '15-9.7', 'A stretcher is on board'],
  ]),
  ...informs({}, [
    [
      'passenger.life-saving.fewer-collective-appliances',
      '15-9.8',
      'A well subdivided vessel may be allowed fewer collective appliances',
    ],
  ]),
];
