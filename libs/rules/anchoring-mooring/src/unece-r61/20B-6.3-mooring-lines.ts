import type { SeaZone } from '@riverworthy/dossier';
import type { Checks, Context } from '@riverworthy/rulebook';
import { about, atLeast, figuresOf, rule, ruleFigures } from '@riverworthy/rulebook';
import { allOf, only, riverSeaVessels, seaZones } from '@riverworthy/scopes';
import type { Worked } from '@riverworthy/working';
import { difference, formatNumber, formula, given, notApplicable, stated } from '@riverworthy/working';
import { longestFirst, rhineLines } from './10-1.4.5-mooring-lines';
import { openSeaNumber } from './20B-6.2.1-equipment-number';
import { outOfRange } from './20B-6.2.3-to-6.2.4-tables';

const COASTAL_LINES = ruleFigures('sea.mooring.lines.coastal', {
  longOver: [85, 'm'],
  linesIfShort: 3,
  lengthIfShort: [100, 'm'],
  linesIfLong: 4,
  lengthIfLong: [120, 'm'],
});

const linesOf = ({ mooring }: Context) => longestFirst(given(mooring, 'lines'));

function lineChecks(context: Context, { count, length }: { count: Worked; length: Worked }): Checks {
  const source = `Shortest of the ${count.value} longest lines`;
  const shortestCounted = () => stated(source, linesOf(context).at(count.value - 1)?.length ?? 0, 'm');
  return [
    atLeast('mooringLineCount', '', { required: count, actual: () => linesOf(context).length }),
    atLeast('mooringLineLength', 'm', { required: length, actual: shortestCounted }),
  ];
}

function coastalLines(zone: SeaZone, context: Context): Checks {
  if (zone === 'RS 2,0')
    return rhineLines(context, () => linesOf(context)).map((check) => ({
      ...check,
      subject: check.subject && `${zone}, ${check.subject}`,
    }));
  const figures = figuresOf(context, COASTAL_LINES);
  const size = given(context.vessel, 'length') > figures.longOver ? 'Long' : 'Short';
  const band = `${size === 'Long' ? 'over' : 'up to'} ${figures.longOver} m`;
  return lineChecks(context, {
    count: stated(`Lines, ${band}`, figures[`linesIf${size}`]),
    length: stated(`Length of each, ${band}`, figures[`lengthIf${size}`], 'm'),
  });
}

const coastal = rule({
  ...COASTAL_LINES,
  provision: '20B-6.3.1',
  title: 'Mooring lines in RS 2,0 to RS 4,5',
  reading:
    'For RS 2,0 the text cites 10-1.4.5, which is not in hand; those figures are borrowed from the Rhine regulation.',
  appliesTo: riverSeaVessels,
  check: (context) =>
    seaZones(context.navigation)
      .filter((zone) => zone !== 'RS 6,0')
      .map((zone) => about({ subject: zone }, () => coastalLines(zone, context))),
});

// The greatest N of each band, the number of lines, and the length of each.
const BANDS = [
  [25, 2, 30],
  [50, 2, 50],
  [70, 3, 80],
  [90, 3, 100],
  [130, 3, 110],
  [205, 3, 120],
  [280, 4, 120],
  [500, 4, 140],
  [720, 4, 160],
  [980, 4, 170],
  [1480, 4, 180],
  [2080, 5, 190],
  [2500, 5, 200],
];

function openSeaLines(N: Worked): { count: Worked; length: Worked } {
  const band = BANDS.find(([upTo]) => N.value <= upTo);
  if (!band || N.value <= 10) throw outOfRange(N);
  const [upTo, count, length] = band;
  return {
    count: stated(`Lines, for N up to ${upTo}`, count, '', N),
    length: stated(`Length of each, for N up to ${upTo}`, length, 'm', N),
  };
}

const openSeaVessels = allOf(
  riverSeaVessels,
  only(({ navigation }) => navigation.zones.includes('RS 6,0'), 'This is for RS 6,0.'),
);

const byEquipmentNumber = rule({
  id: 'sea.mooring.lines.open-sea',
  provision: '20B-6.3.2',
  title: 'Mooring lines in RS 6,0',
  appliesTo: openSeaVessels,
  reading: 'Each band includes its upper bound.',
  check: (context) =>
    about({ subject: 'RS 6,0' }, () => lineChecks(context, openSeaLines(openSeaNumber(context)))),
});

function extraLines(context: Context, bounds: number[]): Checks {
  const N = openSeaNumber(context);
  const ratio = formula('Aw / N', { Aw: given(context.vessel, 'lateralArea'), N });
  const extra = bounds.filter((bound) => difference(ratio.value, bound) > 0).length;
  if (!extra)
    throw notApplicable(`Aw / N = ${formatNumber(ratio.value)} is not over ${Math.min(...bounds)}.`);
  const { count, length } = openSeaLines(N);
  const symbols = { Lines: count, Extra: stated('Extra, for that ratio', extra, '', ratio) };
  return lineChecks(context, { count: formula('Lines + Extra', symbols), length });
}

const forWindage = rule({
  id: 'sea.mooring.lines.windage',
  provision: '20B-6.3.3',
  title: 'More mooring lines for a large side area',
  appliesTo: openSeaVessels,
  reading: 'The extra lines are as long as those of 20B-6.3.2.',
  figures: { oneMoreOver: 0.9, twoMoreOver: 1.1, threeMoreOver: 1.2 },
  check: (context) => about({ subject: 'RS 6,0' }, () => extraLines(context, Object.values(context.figures))),
});

export const seaMooringLines = [coastal, byEquipmentNumber, forWindage];
