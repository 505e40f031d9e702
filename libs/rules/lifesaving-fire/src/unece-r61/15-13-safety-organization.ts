import { attestedForPassengers, attestedWith, vesselsWithCabins } from '../passenger-rule';

export const safetyOrganizationRules = [
  ...attestedForPassengers('passenger.safety.rota', [
    [
      'duties',
      '15-13.1',
      'Safety rota assigns duties, with care for reduced mobility and for closing bulkheads',
    ],
    ['breakdown', '15-13.1(i)', 'Safety rota: breakdown'],
    ['fire', '15-13.1(ii)', 'Safety rota: fire'],
    ['evacuation', '15-13.1(iii)', 'Safety rota: evacuation'],
    ['person-overboard', '15-13.1(iv)', 'Safety rota: a person in the water'],
  ]),
  ...attestedForPassengers('passenger.safety.plan', [
    ['accessible-areas', '15-13.2(i)', 'Safety plan: accessible areas'],
    ['escape', '15-13.2(ii)', 'Safety plan: ways out and muster areas'],
    ['life-saving', '15-13.2(iii)', 'Safety plan: life-saving equipment and boats'],
    ['fire-fighting', '15-13.2(iv)', 'Safety plan: fire-fighting equipment'],
    ['other-equipment', '15-13.2(v)', 'Safety plan: further safety gear'],
    ['alarm-to-command', '15-13.2(vi)', 'Safety plan: alarm to the crew'],
    ['alarms-from-command', '15-13.2(vii)', 'Safety plan: alarms from the command'],
    ['bulkhead-doors', '15-13.2(viii)', 'Safety plan: bulkhead doors, their controls and other openings'],
    ['fire-doors', '15-13.2(ix)', 'Safety plan: fire doors'],
    ['dampers', '15-13.2(x)', 'Safety plan: dampers'],
    ['fire-detection', '15-13.2(xi)', 'Safety plan: fire detection'],
    ['emergency-power', '15-13.2(xii)', 'Safety plan: emergency power'],
    ['ventilation', '15-13.2(xiii)', 'Safety plan: ventilation controls'],
    ['shore-connections', '15-13.2(xiv)', 'Safety plan: connections to the shore'],
    ['fuel-shut-offs', '15-13.2(xv)', 'Safety plan: fuel shut-off valves'],
    ['liquefied-gas', '15-13.2(xvi)', 'Safety plan: liquefied gas equipment'],
    ['loudspeakers', '15-13.2(xvii)', 'Safety plan: loudspeakers'],
    ['radio', '15-13.2(xviii)', 'Safety plan: radio'],
    ['first-aid', '15-13.2(xix)', 'Safety plan: first aid'],
    ['stamped', '15-13.3(i)', "Rota and plan bear the Administration's stamp"],
    ['posted', '15-13.3(ii)', 'Rota and plan are posted on every deck'],
  ]),
  ...attestedWith({ appliesTo: vesselsWithCabins })('passenger.safety.cabin-notice', [
    ['emergencies', '15-13.4(i)', 'Cabin instructions: kinds of emergency'],
    ['alarms', '15-13.4(ii)', 'Cabin instructions: alarm signals'],
    ['escape', '15-13.4(iii)', 'Cabin instructions: how to escape and behave'],
    ['accidents', '15-13.4(iv)', 'Cabin instructions: preventing accidents'],
  ]),
  ...attestedWith({ appliesTo: vesselsWithCabins })('passenger.safety', [
    [
      'cabin-notice',
      '15-13.4',
      'Each cabin shows instructions and a simple safety plan, in suitable languages',
    ],
  ]),
];
