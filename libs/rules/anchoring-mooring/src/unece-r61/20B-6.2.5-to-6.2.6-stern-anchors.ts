import type { Anchor } from '@riverworthy/dossier';
import type { Checks, Context } from '@riverworthy/rulebook';
import { about, adopt, atLeast, figuresOf, rule, ruleFigures, underEachReading } from '@riverworthy/rulebook';
import { riverSeaVessels } from '@riverworthy/scopes';
import { type Worked, cause, formatNumber, formula, gatherEach, given } from '@riverworthy/working';
import { anchorsAt } from '../anchors';
import { convoyEquipmentNumber } from './10-1.2.2-equipment-number';
import { convoySternMass, ifPushing, sternAnchorMass } from './10-1.3-stern-anchors';
import { chainLengthOf } from './10-1.4-chains';
import { type AtSea, type TableRow, inEachZone } from './20B-6.2.1-equipment-number';
import { seaMassCheck, tabledMass } from './20B-6.2.2-to-6.2.3-bow-anchors';
import { outOfRange } from './20B-6.2.3-to-6.2.4-tables';
import { shortestChain, toNearestShackle, withTotalChain } from './20B-6.2.4-bow-chains';

const OPEN_SEA = ruleFigures('sea.anchoring.stern-anchor.open-sea', {
  leastNumber: 35,
  smallUpTo: 205,
  fractionOfBowAnchor: 0.75,
  bowChainDivisor: 2,
  smallChainLength: [92, 'm'],
  smallChainFactor: 11504,
});

const CONVOY_ROW = cause('no-row-for-convoy', 'The table has no row for a convoy.');
const CHAIN_FLOOR = cause(
  'stern-chain-floor',
  'The least length of 10-1.4.1 may or may not be meant for the stern chain.',
);

function coastalChecks(atSea: AtSea): Checks {
  const { context } = atSea;
  const ofConvoy = (row: TableRow) =>
    convoySternMass(context, (convoy) =>
      tabledMass({ ...atSea, N: () => convoyEquipmentNumber(convoy) }, row),
    );
  const forConvoy = () =>
    underEachReading<TableRow>(CONVOY_ROW, ['motor', 'unpowered'], (row) =>
      seaMassCheck('stern', context, () => ofConvoy(row)),
    );
  return [
    seaMassCheck('stern', context, () => sternAnchorMass(context, () => tabledMass(atSea))),
    ifPushing(context, forConvoy).map((each) => ({ ...each, quantity: 'convoySternAnchorMass' })),
  ];
}

/** The heaviest stern anchor, as a list of one or none. */
function heaviest(context: Context): Anchor[] {
  const anchors = anchorsAt('stern', context);
  const masses = gatherEach(anchors, (anchor) => given(anchor, 'massKg'));
  return anchors.filter((_, i) => i === masses.indexOf(Math.max(...masses)));
}

function isSmall({ context, N }: AtSea): boolean {
  const { leastNumber, smallUpTo } = figuresOf(context, OPEN_SEA);
  if (N().value < leastNumber) throw outOfRange(N());
  return N().value <= smallUpTo;
}

function openSeaMass(atSea: AtSea): Checks {
  const { context } = atSea;
  const check = (required: () => Worked) => seaMassCheck('stern', context, required, () => heaviest(context));
  if (isSmall(atSea)) return check(() => formula('Stern anchor = N', { N: atSea.N() }, 'kg'));
  const fraction = figuresOf(context, OPEN_SEA).fractionOfBowAnchor;
  const ofRequired = () => formula(`Stern anchor = ${fraction} × P / 2`, { P: tabledMass(atSea) }, 'kg');
  const fitted = (context.anchoring.bowAnchors ?? []).flatMap(({ massKg }) => massKg ?? []);
  const ofFitted = () =>
    formula(`Stern anchor = ${fraction} × Fitted`, { Fitted: Math.min(...fitted) }, 'kg');
  // A bow anchor that is too light must not lower what is asked of the stern anchor.
  const readings =
    fitted.length && ofFitted().value > ofRequired().value ? [ofRequired, ofFitted] : [ofRequired];
  const percent = formatNumber(100 * fraction);
  const text = `The ${percent} % may be of the bow anchor required, or of the one fitted.`;
  return underEachReading(cause('bow-anchor-required-or-fitted', text, percent), readings, check);
}

function openSeaChain(atSea: AtSea): Checks {
  const { context } = atSea;
  const { bowChainDivisor, smallChainLength, smallChainFactor } = figuresOf(context, OPEN_SEA);
  const actual = () => heaviest(context).map((anchor) => chainLengthOf(anchor, context))[0] ?? 0;
  const check = (required: () => Worked) => atLeast('sternChainLength', 'm', { required, actual });
  const ofBow = (Bow: Worked) => formula(`Stern chain = Bow / ${bowChainDivisor}`, { Bow }, 'm');
  if (!isSmall(atSea)) return withTotalChain(atSea, (bow) => check(() => ofBow(bow())));
  const lA = formula(`lA = ${smallChainLength} − ${smallChainFactor} × ln(N) / N^2`, { N: atSea.N() }, 'm');
  const l = toNearestShackle(lA, context);
  const withFloor = () => formula('Stern chain = max(l, one)', { l, one: shortestChain(context) }, 'm');
  return underEachReading(CHAIN_FLOOR, [withFloor, () => l], check);
}

const coastal = rule({
  id: 'sea.anchoring.stern-anchor.coastal',
  provision: '20B-6.2.5',
  title: 'Mass of the stern anchors in RS 2,0 to RS 4,5',
  appliesTo: riverSeaVessels,
  check: (context) => inEachZone(context, ['RS 2,0', 'RS 3,0', 'RS 3,5', 'RS 4,5'], coastalChecks),
});

const openSea = rule({
  ...OPEN_SEA,
  provision: '20B-6.2.6',
  title: 'Stern anchor and its chain in RS 6,0',
  reading: 'For the rounding the text cites itself, and means 20B-6.2.4.',
  appliesTo: riverSeaVessels,
  check: (context) =>
    inEachZone(context, ['RS 6,0'], (atSea) => [
      about({ quantity: 'sternAnchorMass' }, () => openSeaMass(atSea)),
      about({ quantity: 'sternChainLength' }, () => openSeaChain(atSea)),
    ]),
});

export const seaSternAnchors = [
  coastal,
  openSea,
  adopt(coastal, { provision: '20B-6.2.7', edition: 'early-draft' }),
  adopt(openSea, { provision: '20B-6.2.8', edition: 'early-draft', reading: undefined }),
];
