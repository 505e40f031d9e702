import type { Light } from '@riverworthy/dossier';
import { type Annex, type Context, atMost, citation, figuresOf, ruleFigures } from '@riverworthy/rulebook';
import type { Worked } from '@riverworthy/working';
import { formatNumber, formula, gather, given, notApplicable, stated } from '@riverworthy/working';
import { type Arc, type IntensityTable, atLeastOver, atMostOver, covering } from '../lights/measurements';
import { beyond, coreOf, edgesOf, isAllRound, sectorOf } from '../lights/sectors';
import { photometricRule } from './A7-I-to-II-footnotes';
import { greatestIntensity, leastIntensity } from './A7-II.A-to-II.B-intensity';

const SECTOR_LIMITS = ruleFigures('lights.spread.sector-limits', {
  fringe: [5, '°'],
  leastFractionInFringe: 0.5,
});

const horizontal = (light: Light): IntensityTable => ({ light, key: 'horizontal' });

const NEGLIGIBLE =
  'The text puts no figure on negligible light: up to a tenth of the least intensity of Table 2 passes.';

/** The intensities that a light is held to, each worked out only when a check needs it. */
function boundsOf(light: Light, context: Context) {
  const least = () => leastIntensity(light, context);
  const negligible = () => formula('0.1 × Imin', { Imin: least() }, 'cd');
  const otherReading = {
    required: () => formula('0.5 × IO', { IO: given(light, 'intensityCd') }, 'cd'),
    why: "Stray light of up to half the lantern's own intensity is for the authority to judge.",
  };
  const greatest = () => greatestIntensity(light, context);
  return { least, greatest, negligible, dark: { required: negligible, otherReading } };
}

const wholeSector = photometricRule({
  id: 'lights.spread.sector',
  provision: 'A7-II.C.1(a)',
  title: 'Intensity in every direction of the sector',
  reading:
    'Sectors are those of CEVNI. Readings may be at most 5° apart, and none is interpolated. Item (b) sets the least intensity of a light with sector limits.',
  check: (light, context) => {
    const { least, greatest } = boundsOf(light, context);
    const [table, arcs] = [horizontal(light), [sectorOf(light)]];
    const brightest = atMostOver('greatestInSector', table, { arcs, required: greatest });
    if (!isAllRound(light)) return brightest;
    return [atLeastOver('leastInSector', table, { arcs, required: least }), brightest];
  },
});

/** The greatest rise in intensity from one measurement to the next, going outward from a sector limit. */
function greatestRise(light: Light, context: Context) {
  const { fringe } = figuresOf(context, SECTOR_LIMITS);
  const floor = boundsOf(light, context).negligible().value;
  const rises = edgesOf(light).flatMap((edge) => {
    const levels = covering(horizontal(light), beyond(edge, 0, fringe)).map(([, cd]) => Math.max(cd, floor));
    return levels.slice(1).map((level, i) => edge.outward * (level - levels[i]));
  });
  return stated('Greatest rise between readings, going out from a limit', Math.max(0, ...rises), 'cd');
}

const sectorLimits = photometricRule({
  ...SECTOR_LIMITS,
  provision: 'A7-II.C.1(b)',
  title: 'Intensity towards and beyond the sector limits',
  reading: NEGLIGIBLE,
  check: (light, context) => {
    const { fringe, leastFractionInFringe } = context.figures;
    const { least, dark } = boundsOf(light, context);
    const leastInFringe = () => {
      const [IO, Imin] = gather(() => given(light, 'intensityCd'), least);
      return formula(`${leastFractionInFringe} × max(IO, Imin)`, { IO, Imin }, 'cd');
    };
    const [table, edges, [from, to]] = [horizontal(light), edgesOf(light), sectorOf(light)];
    return [
      atLeastOver('leastInSector', table, { arcs: [coreOf(light, fringe)], required: least }),
      atLeastOver('leastAtLimits', table, {
        arcs: edges.map((edge) => beyond(edge, -fringe, 0)),
        required: leastInFringe,
        otherReading: {
          required: () => formula(`${leastFractionInFringe} × Imin`, { Imin: least() }, 'cd'),
          why: `The fall of ${formatNumber(100 * (1 - leastFractionInFringe))} % may count from the lantern's own intensity or from the prescribed one.`,
        },
      }),
      atMost('riseBeyondLimits', 'cd', {
        required: 0,
        actual: () => greatestRise(light, context),
        reviewIfShort: 'The light does not fall steadily; the authority judges whether it falls gradually.',
      }),
      atMostOver('strayLight', table, { arcs: [[to + fringe, from + 360 - fringe]], ...dark }),
    ];
  },
});

const sideLights = photometricRule({
  id: 'lights.spread.side-lights',
  provision: 'A7-II.C.1(c)',
  title: 'Side lights straight ahead, and their cut-off',
  reading: NEGLIGIBLE,
  figures: { cutOffFrom: [1, '°'], cutOffBy: [3, '°'] },
  check: (light, context) => {
    if (!given(light, 'kind').endsWith('side')) throw notApplicable('This is not a side light.');
    const [forward, aft] = edgesOf(light).sort((a, b) => Math.abs(a.bearing) - Math.abs(b.bearing));
    const { least, negligible, dark } = boundsOf(light, context);
    const { cutOffFrom, cutOffBy } = context.figures;
    const { fringe } = figuresOf(context, SECTOR_LIMITS);
    const table = horizontal(light);
    return [
      atLeastOver('intensityAhead', table, { arcs: [[0, 0]], required: least }),
      atLeastOver('forwardOverlap', table, {
        arcs: [beyond(forward, 0, cutOffFrom)],
        required: negligible,
        reviewIfShort: `The light is all but out before ${cutOffFrom}° past the bow, earlier than the text has it.`,
      }),
      atMostOver('forwardCutOff', table, { arcs: [beyond(forward, cutOffBy, fringe)], ...dark }),
      atMostOver('aftCutOff', table, {
        arcs: [beyond(aft, cutOffBy, fringe)],
        required: negligible,
        reviewIfShort: `At the aft limit the light may have ${cutOffBy}° to go out, or the ${fringe}° of item (b).`,
      }),
    ];
  },
});

/** The bearings at which two colours of the lantern meet. */
function seamsOf(light: Light): number[] {
  const kind = given(light, 'kind');
  const lantern = kind === 'masthead' || kind === 'all-round' ? 'single' : given(light, 'lantern');
  if (lantern === 'single') throw notApplicable('The lantern shows one colour.');
  return lantern === 'bicolour' ? [0] : [...sectorOf(light)];
}

const combinedLanterns = photometricRule({
  id: 'lights.spread.combined-lanterns',
  provision: 'A7-II.C.1(d)',
  title: 'Bicolour and tricolour lanterns where their colours meet',
  reading: 'The light of all colours counts together, at the limits where two sectors meet.',
  figures: { eitherSide: [3, '°'] },
  check: (light, context) => {
    const { least, greatest } = boundsOf(light, context);
    const [seams, { eitherSide }] = [seamsOf(light), context.figures];
    const table: IntensityTable = { light, key: 'wholeLantern' };
    const arcs = seams.map((seam): Arc => [seam - eitherSide, seam + eitherSide]);
    const reviewIfShort = `The limit is met at ${eitherSide}° on either side, but not between, which the text may also mean.`;
    // The limit holds at the ends of each arc, and on the stricter reading between them too.
    const across = (limit: typeof atLeastOver, quantity: string, required: () => Worked) => {
      const atEnds = limit(quantity, table, { arcs: arcs.flat().map((at) => [at, at]), required });
      return atEnds.verdict === 'pass' ? limit(quantity, table, { arcs, required, reviewIfShort }) : atEnds;
    };
    return [across(atLeastOver, 'leastAtSeams', least), across(atMostOver, 'greatestAtSeams', greatest)];
  },
});

const evenness = photometricRule({
  id: 'lights.spread.evenness',
  provision: 'A7-II.C.1(e)',
  title: 'Evenness of the light over its sector',
  reading: 'The lower bound leaves out the last 5° at each sector limit, where item (b) lets the light fade.',
  figures: { greatestFactor: 1.5 },
  check: (light, context) => {
    const { greatestFactor: factor } = context.figures;
    const { fringe } = figuresOf(context, SECTOR_LIMITS);
    const table = horizontal(light);
    const bound = (equation: string) => () => formula(equation, { IO: given(light, 'intensityCd') }, 'cd');
    return [
      atLeastOver('dimmest', table, { arcs: [coreOf(light, fringe)], required: bound(`IO / ${factor}`) }),
      atMostOver('brightest', table, { arcs: [sectorOf(light)], required: bound(`${factor} × IO`) }),
    ];
  },
});

export const horizontalRules = [wholeSector, sectorLimits, sideLights, combinedLanterns, evenness];

export function spreadChart(context: Context): Annex[] {
  const series = (context.lights ?? []).flatMap(({ name, horizontal = [] }) => {
    const points = horizontal.map(([bearing, y]) => ({ x: ((bearing + 540) % 360) - 180, y }));
    return points.length ? [{ name, points: points.sort((a, b) => a.x - b.x) }] : [];
  });
  const heading = { title: 'Horizontal spread of the signal lights', ...citation(context, wholeSector) };
  const x = { label: 'Bearing, clockwise from the bow', unit: '°' };
  const y = { label: 'Intensity', unit: 'cd' };
  return series.length ? [{ kind: 'chart', place: 'lights', ...heading, x, y, series }] : [];
}
