import { attested } from '@riverworthy/rulebook';
import { attestedForPassengers, vesselsWithCabins } from '../passenger-rule';

export const safetyOrganizationRules = [
  // prettier-ignore
  ...attestedForPassengers([
    ['passenger.safety.rota.duties', '15-13.1', 'Safety rota assigns duties, with care for reduced mobility and for closing bulkheads'],
    ['passenger.safety.rota.breakdown', '15-13.1(i)', 'Safety rota: breakdown'],
    ['passenger.safety.rota.fire', '15-13.1(ii)', 'Safety rota: fire'],
    ['passenger.safety.rota.evacuation', '15-13.1(iii)', 'Safety rota: evacuation'],
    ['passenger.safety.rota.person-overboard', '15-13.1(iv)', 'Safety rota: a person in the water'],
    ['passenger.safety.plan.accessible-areas', '15-13.2(i)', 'Safety plan: accessible areas'],
    ['passenger.safety.plan.escape', '15-13.2(ii)', 'Safety plan: ways out and muster areas'],
    ['passenger.safety.plan.life-saving', '15-13.2(iii)', 'Safety plan: life-saving equipment and boats'],
    ['passenger.safety.plan.fire-fighting', '15-13.2(iv)', 'Safety plan: fire-fighting equipment'],
    ['passenger.safety.plan.other-equipment', '15-13.2(v)', 'Safety plan: further safety gear'],
    ['passenger.safety.plan.alarm-to-command', '15-13.2(vi)', 'Safety plan: alarm to the crew'],
    ['passenger.safety.plan.alarms-from-command', '15-13.2(vii)', 'Safety plan: alarms from the command'],
    ['passenger.safety.plan.bulkhead-doors', '15-13.2(viii)', 'Safety plan: bulkhead doors, their controls and other openings'],
    ['passenger.safety.plan.fire-doors', '15-13.2(ix)', 'Safety plan: fire doors'],
    ['passenger.safety.plan.dampers', '15-13.2(x)', 'Safety plan: dampers'],
    ['passenger.safety.plan.fire-detection', '15-13.2(xi)', 'Safety plan: fire detection'],
    ['passenger.safety.plan.emergency-power', '15-13.2(xii)', 'Safety plan: emergency power'],
    ['passenger.safety.plan.ventilation', '15-13.2(xiii)', 'Safety plan: ventilation controls'],
    ['passenger.safety.plan.shore-connections', '15-13.2(xiv)', 'Safety plan: connections to the shore'],
    ['passenger.safety.plan.fuel-shut-offs', '15-13.2(xv)', 'Safety plan: fuel shut-off valves'],
    ['passenger.safety.plan.liquefied-gas', '15-13.2(xvi)', 'Safety plan: liquefied gas equipment'],
    ['passenger.safety.plan.loudspeakers', '15-13.2(xvii)', 'Safety plan: loudspeakers'],
    ['passenger.safety.plan.radio', '15-13.2(xviii)', 'Safety plan: radio'],
    ['passenger.safety.plan.first-aid', '15-13.2(xix)', 'Safety plan: first aid'],
    ['passenger.safety.plan.stamped', '15-13.3(i)', "Rota and plan bear the Administration's stamp"],
    ['passenger.safety.plan.posted', '15-13.3(ii)', 'Rota and plan are posted on every deck'],
  ]),
  ...attested({ appliesTo: vesselsWithCabins }, [
    ['passenger.safety.cabin-notice.emergencies', '15-13.4(i)', 'Cabin instructions: kinds of emergency'],
    ['passenger.safety.cabin-notice.alarms', '15-13.4(ii)', 'Cabin instructions: alarm signals'],
    ['passenger.safety.cabin-notice.escape', '15-13.4(iii)', 'Cabin instructions: how to escape and behave'],
    ['passenger.safety.cabin-notice.accidents', '15-13.4(iv)', 'Cabin instructions: preventing accidents'],
  ]),
  // prettier-ignore
  ...attested({ appliesTo: vesselsWithCabins }, [
    ['passenger.safety.cabin-notice', '15-13.4', 'Each cabin shows instructions and a simple safety plan, in suitable languages'],
  ]),
];
