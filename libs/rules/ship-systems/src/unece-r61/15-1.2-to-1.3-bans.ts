// With the exemption of 15-14.6.
import type { Systems } from '@riverworthy/dossier';
import { atMost, figuresOf, has, informs, ruleFigures, ruleWith } from '@riverworthy/rulebook';
import { passengerVessels } from '@riverworthy/scopes';
import { allHold, given, notApplicable } from '@riverworthy/working';

type Appliances = Systems['appliances'];
type Appliance = Exclude<keyof Appliances, `${string}Alarm`>;

const GAS_EXEMPTION = ruleFigures('passenger.exemption.liquefied-gas', { greatestLength: [45, 'm'] });

const passengerRule = ruleWith({ appliesTo: passengerVessels });

const noneOf = (appliances: Appliances, kind: Appliance, note?: string) =>
  atMost(kind, '', { required: 0, actual: () => given(appliances, kind), note });

const banned = (id: string, provision: string, title: string, kind: Appliance) =>
  passengerRule({ id, provision, title, check: ({ systems }) => noneOf(systems.appliances, kind) });

export const banRules = [
  banned('passenger.banned.fuel-lamps', '15-1.2(i)', 'No gas or liquid-fuel lamps', 'fuelLamps'),
  banned('passenger.banned.oil-stoves', '15-1.2(ii)', 'No stoves that vaporize oil', 'vaporizingOilStoves'),
  banned(
    'passenger.banned.solid-fuel-heating',
    '15-1.2(iii)',
    'No heating by solid fuel',
    'solidFuelHeaters',
  ),
  banned('passenger.banned.wick-burners', '15-1.2(iv)', 'No wick burners', 'wickBurners'),
  passengerRule({
    id: 'passenger.banned.liquefied-gas',
    provision: '15-1.2(v)',
    title: 'No liquefied gas devices',
    check: (context) => {
      const { appliances } = context.systems;
      if (!appliances.liquefiedGasDevices) return noneOf(appliances, 'liquefiedGasDevices');
      const { greatestLength: L } = figuresOf(context, GAS_EXEMPTION);
      const isExempt = allHold(
        () => given(context.vessel, 'length') <= L,
        () => given(appliances, 'carbonMonoxideAlarm'),
        () => given(appliances, 'explosiveGasAlarm'),
      );
      if (isExempt)
        throw notApplicable(
          `Exempt under 15-14.6: the vessel is at most ${L} m long and has both gas alarms.`,
        );
      const note = `15-14.6 exempts only vessels of at most ${L} m that have both gas alarms.`;
      return noneOf(appliances, 'liquefiedGasDevices', note);
    },
  }),
  passengerRule({
    id: 'passenger.self-propelled',
    provision: '15-1.3',
    title: 'Passengers only on self-propelled vessels',
    check: ({ vessel }) => has(vessel, 'selfPropelled', 'The vessel has its own power'),
  }),
  ...informs({ appliesTo: passengerVessels }, [
    [GAS_EXEMPTION.id, '15-14.6', 'Liquefied gas on short vessels with gas alarms', GAS_EXEMPTION],
  ]),
];
