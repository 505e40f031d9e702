import type { Accommodation, Compartment, Dossier, Room } from '@riverworthy/dossier';
import type { Check, Checks } from '@riverworthy/rulebook';
import {
  about,
  atLeast,
  atMost,
  each,
  forReview,
  has,
  hasAtLeast,
  hasAtMost,
  holds,
  toAttest,
} from '@riverworthy/rulebook';
import { cause, given, missing, need } from '@riverworthy/working';
import { type Place, isKind, isRoom } from '../model/layout';
import { unknownRooms, unlistedRooms } from '../model/listed-rooms';
import { attestedForPassengers, passengerRule } from '../passenger-rule';
import { isAccessible } from './15-1.4-reduced-mobility';

const needsTrigger = (accommodation: Accommodation, room: Room): boolean =>
  room.kind === 'toilet'
    ? isAccessible(accommodation, room)
    : isKind(room, 'cabin', 'lounge', 'lobby', 'engine-room', 'galley', 'store-room', 'flammable-store');

function triggerIn(accommodation: Accommodation, place: Place, greatestDistance: number): Checks {
  if (isKind(place, 'corridor', 'stairwell', 'lift'))
    return hasAtMost(place, 'alarmDistance', greatestDistance, 'm');
  return isRoom(place) && needsTrigger(accommodation, place)
    ? has(place, 'alarmTrigger', 'The alarm can be raised from it')
    : [];
}

function compartmentsOf({ hull }: Dossier) {
  const compartments = given(hull, 'compartments');
  if (!compartments.length) throw missing('hull.compartments', 'A hull has at least one compartment.');
  return compartments;
}

const SEALED: Compartment['use'][] = ['double-bottom', 'wing-void', 'foam-float'];

function triggerInCompartment({ lifesaving }: Dossier, compartment: Compartment): Checks {
  if (SEALED.includes(compartment.use)) return [];
  const check = holds('compartmentTrigger', 'It has an alarm trigger', () =>
    given(lifesaving, 'alarmTriggerCompartments').includes(compartment.name),
  );
  if (check.verdict !== 'fail' || ['lounge', 'accommodation'].includes(given(compartment, 'use')))
    return check;
  return forReview(cause('trigger-outside-accommodation', 'The milder reading asks for none here.'), check);
}

const triggersPerCompartment = (dossier: Dossier): Check[] =>
  each(compartmentsOf(dossier), 'compartment', (compartment) =>
    about({ quantity: 'compartmentTrigger' }, () => triggerInCompartment(dossier, compartment)),
  );

export const safetyDeviceRules = [
  passengerRule({
    id: 'passenger.safety.alarm.to-command',
    provision: '15-8.3(i)',
    title: 'Alarm by which anyone can alert the crew',
    reading:
      'A trigger is asked of every watertight compartment but double bottoms, wing voids and foam floats, which are sealed. The words stand in the item on corridors, so a milder reading asks it only of those with lounges or accommodation.',
    figures: { greatestDistance: [10, 'm'], lowestTrigger: [0.85, 'm'], highestTrigger: [1.1, 'm'] },
    check: (context) => {
      const { accommodation, lifesaving, figures } = context;
      const barRooms = lifesaving.co2BarRooms?.map(({ name }) => name) ?? [];
      return [
        about({ quantity: 'alarmTrigger' }, () => {
          const { rooms, corridors } = need(accommodation, 'rooms', 'corridors');
          return each([...rooms, ...corridors], 'room', (place) =>
            triggerIn(accommodation, place, figures.greatestDistance),
          );
        }),
        unlistedRooms(context, 'stairwell', 'lounge', 'engine-room', 'galley', 'store-room'),
        unknownRooms(context, 'lifesaving.co2BarRooms', barRooms),
        about({ quantity: 'compartmentTrigger' }, () => triggersPerCompartment(context)),
        atLeast('lowestTrigger', 'm', {
          required: figures.lowestTrigger,
          actual: () => given(lifesaving, 'lowestAlarmTrigger'),
        }),
        atMost('highestTrigger', 'm', {
          required: figures.highestTrigger,
          actual: () => given(lifesaving, 'highestAlarmTrigger'),
        }),
        toAttest('signal', {
          note: "It sounds in the crew's areas alone, and only the command can stop it.",
        }),
      ];
    },
  }),
  passengerRule({
    id: 'passenger.safety.bilge-alarms',
    provision: '15-8.4',
    title: 'Bilge level alarm in every compartment',
    check: (context) => {
      const compartments = compartmentsOf(context);
      const fitted = given(context.lifesaving, 'bilgeAlarmCompartments');
      return each(compartments, 'compartment', ({ name }) =>
        holds('bilgeAlarm', 'It has a bilge level alarm', fitted.includes(name)),
      );
    },
  }),
  passengerRule({
    id: 'passenger.safety.bilge-pumps',
    provision: '15-8.5',
    title: 'Motor-driven bilge pumps',
    figures: { leastPumps: 2 },
    check: ({ lifesaving, figures }) => hasAtLeast(lifesaving, 'bilgePumps', figures.leastPumps),
  }),
  passengerRule({
    id: 'passenger.safety.bar-gas-ventilation',
    provision: '15-8.8',
    title: 'Ventilation of CO₂ bar systems below deck',
    figures: { greatestDuctHeight: [0.05, 'm'] },
    check: ({ lifesaving, figures }) =>
      each(given(lifesaving, 'co2BarRooms'), 'room with a CO₂ bar system', (room) => [
        has(room, 'automaticVentilation', 'It is ventilated automatically'),
        hasAtMost(room, 'ductHeight', figures.greatestDuctHeight, 'm'),
      ]),
  }),
  // prettier-ignore
  ...attestedForPassengers([
    ['passenger.safety.internal-communication', '15-8.1', 'Internal communication with service rooms and muster areas'],
    ['passenger.safety.loudspeakers', '15-8.2', 'Loudspeakers reach all passenger areas'],
    ['passenger.safety.bilge-piping', '15-8.6', 'Bilge system with fixed piping'],
    ['passenger.safety.cold-store-doors', '15-8.7', 'Cold stores open from inside even when locked'],
    ['passenger.safety.first-aid-kits', '15-8.9', 'Enough additional first-aid kits'],
    ['passenger.safety.alarm.to-passengers', '15-8.3(ii)', 'Alarm by which the command alerts the passengers'],
    ['passenger.safety.alarm.to-crew', '15-8.3(iii)', 'Alarm by which the command alerts the crew; all triggers guarded against misuse'],
  ]),
];
