import type { Reach } from '@riverworthy/dossier';
import type { Check, Context } from '@riverworthy/rulebook';
import {
  about,
  atLeast,
  atMost,
  attested,
  each,
  has,
  holds,
  rule,
  ruleWith,
  toAttest,
} from '@riverworthy/rulebook';
import { allOf, floatingUnits, only } from '@riverworthy/scopes';
import { formatNumber, formula, given, missing, need, stated } from '@riverworthy/working';
import type { Facts } from './facts';
import { LOAD_PANELS, weakestAt } from './load-chart/chart';

type Alarm = Context['floatingEquipment']['alarm'];

function audibility(alarm: Alarm, aboveNoise: number): Check[] {
  const places = given(alarm, 'places');
  if (!places.length) throw missing({ owner: alarm, key: 'places' }, 'List the control centres, at least.');
  return each(places, 'place', (place) =>
    atLeast('alarmLevel', 'dB(A)', {
      required: () => formula(`Noise + ${aboveNoise}`, { Noise: given(place, 'noiseDba') }, 'dB(A)'),
      actual: () => given(place, 'signalDba'),
    }),
  );
}

const generalAlarm = rule({
  id: 'floating.gear.general-alarm',
  provision: '17-3.1',
  title: 'General alarm',
  appliesTo: allOf(
    floatingUnits,
    only(
      ({ floatingEquipment }) => given(floatingEquipment, 'personsAboard'),
      'Nobody is on board during work.',
    ),
  ),
  figures: { aboveNoise: [5, 'dB(A)'] },
  check: ({ floatingEquipment: { alarm }, figures }) => {
    const fitted = holds('alarmFitted', 'There is a general alarm', () => given(alarm, 'fitted'));
    if (fitted.verdict === 'fail') return fitted;
    return [
      fitted,
      about({ quantity: 'alarmLevel' }, () => audibility(alarm, figures.aboveNoise)),
      has(alarm, 'fromWheelhouse', 'It can be set off from the wheelhouse'),
      has(alarm, 'fromWorkStations', 'It can be set off from the main work stations'),
      toAttest('distinctSignal'),
    ];
  },
});

const displayedLoad = (reach: Reach, facts: Facts): Check =>
  atMost('displayedLoad', 't', {
    subject: `outreach ${formatNumber(reach.outreach)} m`,
    required: () => {
      const { hookLoad, slew, governing } = weakestAt(facts.loadChart(), reach.outreach);
      return stated(
        `Least load of the chart, at ${formatNumber(slew)}° of slew, set by the ${governing}`,
        hookLoad,
        't',
      );
    },
    actual: () => need(reach, 'displayedLoad', 'ratedLoad').displayedLoad,
  });

const loadPanels = ruleWith<Facts>()({
  id: LOAD_PANELS.id,
  provision: '17-3.4',
  title: 'The greatest load is displayed, with and without extra floats',
  reading:
    'Where the dossier states a displayed load, it is held against the load chart at the worst slew. That the panels are in place is attested.',
  appliesTo: allOf(
    floatingUnits,
    only(
      ({ floatingEquipment }) => floatingEquipment.crane !== undefined || given(floatingEquipment, 'hoists'),
      'No loads are lifted by hoists.',
    ),
  ),
  check: ({ floatingEquipment: { crane }, facts }) => [
    toAttest('panels'),
    (crane?.reaches ?? [])
      .filter((reach) => reach.displayedLoad !== undefined)
      .map((reach) => displayedLoad(reach, facts)),
  ],
});

export const workingGearRules = [
  generalAlarm,
  ...attested({ appliesTo: floatingUnits }, [
    ['floating.gear.strength', '17-3.2', 'Working gear is strong enough for its loads'],
    ['floating.gear.fastenings', '17-3.3', 'Working gear and its fastenings stand the heel, trim and motion'],
  ]),
  loadPanels,
];
