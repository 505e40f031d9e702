// Appendix 7, II.C.1.
import type { Light } from '@riverworthy/dossier';
import {
  type Check,
  type Limit,
  atMost,
  formula,
  gather,
  given,
  notApplicable,
  stated,
} from '@riverworthy/rulebook';
import { photometricRule } from './A7-I-to-II-footnotes';
import { INTENSITY_FIELDS, greatestIntensity, leastIntensity } from './A7-II.A-to-II.B-intensity';
import { type Arc, type Table, atLeastOver, atMostOver, covering } from '../lights/measurements';
import { FRINGE, beyond, coreOf, edgesOf, isAllRound, sectorOf } from '../lights/sectors';

const reads = ['kind', 'horizontal', ...INTENSITY_FIELDS] as const;
const horizontal = (light: Light): Table => ({ light, key: 'horizontal' });

const NEGLIGIBLE =
  'The text puts no figure on negligible light: up to a tenth of the least intensity of Table 2 passes.';

const negligible = (light: Light) => formula('0.1 × Imin', { Imin: leastIntensity(light) }, 'cd');

const dark = (light: Light): Omit<Limit, 'actual'> => ({
  required: () => negligible(light),
  otherReading: {
    required: () => formula('0.5 × IO', { IO: given(light, 'intensityCd') }, 'cd'),
    why: "Stray light of up to half the lantern's own intensity is for the authority to judge.",
  },
});

const wholeSector = photometricRule({
  id: 'lights.spread.sector',
  provision: 'A7-II.C.1(a)',
  title: 'Intensity in every direction of the sector',
  reading:
    'Sectors are those of CEVNI. Readings may be at most 5° apart, and none is interpolated. Item (b) sets the least intensity of a light with sector limits.',
  reads,
  check: (light) => {
    const [table, arcs] = [horizontal(light), [sectorOf(light)]];
    const greatest = atMostOver('greatestInSector', table, {
      arcs,
      required: () => greatestIntensity(light),
    });
    if (!isAllRound(light)) return greatest;
    return [atLeastOver('leastInSector', table, { arcs, required: () => leastIntensity(light) }), greatest];
  },
});

/** The most by which the light grows again on its way from a sector limit into the dark. */
function greatestRise(light: Light) {
  const floor = negligible(light).value;
  const rises = edgesOf(light).flatMap((edge) => {
    const levels = covering(horizontal(light), beyond(edge, 0, FRINGE)).map(([, cd]) => Math.max(cd, floor));
    return levels.slice(1).map((level, i) => edge.outward * (level - levels[i]));
  });
  return stated('Greatest rise between readings, going out from a limit', Math.max(0, ...rises), 'cd');
}

function halfIntensity(light: Light) {
  const [IO, Imin] = gather(
    () => given(light, 'intensityCd'),
    () => leastIntensity(light),
  );
  return formula('0.5 × max(IO, Imin)', { IO, Imin }, 'cd');
}

const sectorLimits = photometricRule({
  id: 'lights.spread.sector-limits',
  provision: 'A7-II.C.1(b)',
  title: 'Intensity towards and beyond the sector limits',
  reading: NEGLIGIBLE,
  reads,
  check: (light) => {
    const [table, edges, [from, to]] = [horizontal(light), edgesOf(light), sectorOf(light)];
    return [
      atLeastOver('leastInSector', table, { arcs: [coreOf(light)], required: () => leastIntensity(light) }),
      atLeastOver('leastAtLimits', table, {
        arcs: edges.map((edge) => beyond(edge, -FRINGE, 0)),
        required: () => halfIntensity(light),
        otherReading: {
          required: () => formula('0.5 × Imin', { Imin: leastIntensity(light) }, 'cd'),
          why: "The fall of 50 % may count from the lantern's own intensity or from the prescribed one.",
        },
      }),
      atMost('riseBeyondLimits', 'cd', {
        required: 0,
        actual: () => greatestRise(light),
        reviewIfShort: 'The light does not fall steadily; the authority judges whether it falls gradually.',
      }),
      atMostOver('strayLight', table, { arcs: [[to + FRINGE, from + 360 - FRINGE]], ...dark(light) }),
    ];
  },
});

const sideLights = photometricRule({
  id: 'lights.spread.side-lights',
  provision: 'A7-II.C.1(c)',
  title: 'Side lights straight ahead, and their cut-off',
  reading: NEGLIGIBLE,
  reads,
  check: (light) => {
    if (!given(light, 'kind').endsWith('side')) throw notApplicable('This is not a side light.');
    const [forward, aft] = edgesOf(light).sort((a, b) => Math.abs(a.bearing) - Math.abs(b.bearing));
    const table = horizontal(light);
    return [
      atLeastOver('intensityAhead', table, { arcs: [[0, 0]], required: () => leastIntensity(light) }),
      atLeastOver('forwardOverlap', table, {
        arcs: [beyond(forward, 0, 1)],
        required: () => negligible(light),
        reviewIfShort: 'The light is all but out before 1° past the bow, earlier than the text has it.',
      }),
      atMostOver('forwardCutOff', table, { arcs: [beyond(forward, 3, FRINGE)], ...dark(light) }),
      atMostOver('aftCutOff', table, {
        arcs: [beyond(aft, 3, FRINGE)],
        required: () => negligible(light),
        reviewIfShort: 'At the aft limit the light may have 3° to go out, or the 5° of item (b).',
      }),
    ];
  },
});

function seamsOf(light: Light): number[] {
  const kind = given(light, 'kind');
  const lantern = kind === 'masthead' || kind === 'all-round' ? 'single' : given(light, 'lantern');
  if (lantern === 'single') throw notApplicable('The lantern shows one colour.');
  return lantern === 'bicolour' ? [0] : [...sectorOf(light)];
}

/** The limit holds at 3° on either side of each seam, and on the stricter reading between them too. */
function acrossSeams(
  seams: number[],
  judge: (terms: { arcs: Arc[]; reviewIfShort?: string }) => Check,
): Check {
  const ends = judge({ arcs: seams.flatMap((seam) => [seam - 3, seam + 3].map((at): Arc => [at, at])) });
  if (ends.verdict !== 'pass') return ends;
  return judge({
    arcs: seams.map((seam) => [seam - 3, seam + 3]),
    reviewIfShort: 'The limit is met at 3° on either side, but not between, which the text may also mean.',
  });
}

const combinedLanterns = photometricRule({
  id: 'lights.spread.combined-lanterns',
  provision: 'A7-II.C.1(d)',
  title: 'Bicolour and tricolour lanterns where their colours meet',
  reading: 'The light of all colours counts together, at the limits where two sectors meet.',
  reads: ['kind', 'lantern', 'wholeLantern', 'nominalRangeNm'],
  check: (light) => {
    const seams = seamsOf(light);
    const table: Table = { light, key: 'wholeLantern' };
    return [
      acrossSeams(seams, (terms) =>
        atLeastOver('leastAtSeams', table, { ...terms, required: () => leastIntensity(light) }),
      ),
      acrossSeams(seams, (terms) =>
        atMostOver('greatestAtSeams', table, { ...terms, required: () => greatestIntensity(light) }),
      ),
    ];
  },
});

const evenness = photometricRule({
  id: 'lights.spread.evenness',
  provision: 'A7-II.C.1(e)',
  title: 'Evenness of the light over its sector',
  reading: 'The lower bound leaves out the last 5° at each sector limit, where item (b) lets the light fade.',
  reads: ['kind', 'horizontal', 'intensityCd'],
  check: (light) => {
    const bound = (equation: string) => () => formula(equation, { IO: given(light, 'intensityCd') }, 'cd');
    return [
      atLeastOver('dimmest', horizontal(light), { arcs: [coreOf(light)], required: bound('IO / 1.5') }),
      atMostOver('brightest', horizontal(light), { arcs: [sectorOf(light)], required: bound('1.5 × IO') }),
    ];
  },
});

export const horizontalRules = [wholeSector, sectorLimits, sideLights, combinedLanterns, evenness];
