// 15-1.2 and 15-1.3, with the exemption of 15-14.6.
import type { Systems } from '@riverworthy/dossier';
import {
  type Context,
  allHold,
  atMost,
  given,
  holds,
  informs,
  notApplicable,
  passengerVessels,
  rule,
} from '@riverworthy/rulebook';

type Appliances = Systems['appliances'];
type Appliance = Exclude<keyof Appliances, `${string}Alarm`>;

const noneOf = (appliances: Appliances, kind: Appliance, note?: string) =>
  atMost(kind, '', { required: 0, actual: () => given(appliances, kind), note });

const prohibited = (id: string, provision: string, title: string, kind: Appliance) =>
  rule({
    id,
    provision,
    title,
    appliesTo: passengerVessels,
    inputs: [`systems.appliances.${kind}`],
    check: ({ systems }) => noneOf(systems.appliances, kind),
  });

const mayCarryGas = ({ vessel, systems: { appliances } }: Context) =>
  allHold(
    () => given(vessel, 'length') <= 45,
    () => given(appliances, 'carbonMonoxideAlarm'),
    () => given(appliances, 'explosiveGasAlarm'),
  );

const liquefiedGas = rule({
  id: 'passenger.banned.liquefied-gas',
  provision: '15-1.2(v)',
  title: 'No liquefied gas devices',
  appliesTo: passengerVessels,
  inputs: [
    'systems.appliances.liquefiedGasDevices',
    'systems.appliances.carbonMonoxideAlarm',
    'systems.appliances.explosiveGasAlarm',
    'vessel.length',
  ],
  check: (context) => {
    const { appliances } = context.systems;
    if (!appliances.liquefiedGasDevices) return noneOf(appliances, 'liquefiedGasDevices');
    if (mayCarryGas(context))
      throw notApplicable('Exempt under 15-14.6: the vessel is at most 45 m long and has both gas alarms.');
    const note = '15-14.6 exempts only vessels of at most 45 m that have both gas alarms.';
    return noneOf(appliances, 'liquefiedGasDevices', note);
  },
});

const ownPower = rule({
  id: 'passenger.self-propelled',
  provision: '15-1.3',
  title: 'Passengers only on self-propelled vessels',
  appliesTo: passengerVessels,
  inputs: ['vessel.selfPropelled'],
  check: ({ vessel }) =>
    holds('selfPropelled', 'The vessel has its own power', () => given(vessel, 'selfPropelled')),
});

export const generalRules = [
  prohibited('passenger.banned.fuel-lamps', '15-1.2(i)', 'No gas or liquid-fuel lamps', 'fuelLamps'),
  prohibited(
    'passenger.banned.oil-stoves',
    '15-1.2(ii)',
    'No stoves that vaporize oil',
    'vaporizingOilStoves',
  ),
  prohibited(
    'passenger.banned.solid-fuel-heating',
    '15-1.2(iii)',
    'No heating by solid fuel',
    'solidFuelHeaters',
  ),
  prohibited('passenger.banned.wick-burners', '15-1.2(iv)', 'No wick burners', 'wickBurners'),
  liquefiedGas,
  ownPower,
  ...informs({ appliesTo: passengerVessels }, [
    ['passenger.exemption.liquefied-gas', '15-14.6', 'Liquefied gas on short vessels with gas alarms'],
  ]),
];
