import type { Anchor } from '@riverworthy/dossier';
import {
  type Checks,
  type Context,
  type Worked,
  about,
  atLeast,
  formula,
  gatherEach,
  given,
  riverSeaVessels,
  rule,
  underEachReading,
} from '@riverworthy/rulebook';
import { CONVOY_INPUTS, convoySternMass, ifPushing, sternAnchorMass } from '../10-1/stern-anchors';
import { anchorsAt, chainLengthOf } from '../anchors';
import { convoyEquipmentNumber } from '../equipment-number';
import { entryOf, seaMassCheck } from './bow-anchors';
import { shortestChain, toNearestShackle, withTotalChain } from './bow-chains';
import { type AtSea, COASTAL_ZONES, type Row, SEA_NUMBER_INPUTS, inEachZone } from './sea-equipment-number';
import { outOfRange, tabledMass } from './tables';

function coastalChecks(atSea: AtSea): Checks {
  const { context, zone } = atSea;
  const check = (required: () => Worked) =>
    seaMassCheck('sternAnchorMass', context, { required, anchors: () => anchorsAt('stern', context) });
  const forConvoy = () =>
    underEachReading<Row>('The table has no row for a convoy.', ['motor', 'unpowered'], (row) =>
      check(() =>
        convoySternMass(context, (convoy) => tabledMass({ zone, row, N: convoyEquipmentNumber(convoy) })),
      ),
    );
  return [
    check(() => sternAnchorMass(context, () => tabledMass(entryOf(atSea)))),
    ifPushing(context, forConvoy).map((each) => ({ ...each, quantity: 'convoySternAnchorMass' })),
  ];
}

/** The heaviest anchor at an end, as a list of one or none. */
function heaviest(anchors: Anchor[]): Anchor[] {
  const masses = gatherEach(anchors, (anchor) => given(anchor, 'massKg'));
  return anchors.filter((_, i) => i === masses.indexOf(Math.max(...masses)));
}

const SMALL = { from: 35, to: 205 };

function isSmall(N: Worked): boolean {
  if (N.value < SMALL.from) throw outOfRange(N);
  return N.value <= SMALL.to;
}

function openSeaMass(atSea: AtSea): Checks {
  const { context } = atSea;
  const check = (required: () => Worked) =>
    seaMassCheck('sternAnchorMass', context, {
      required,
      anchors: () => heaviest(anchorsAt('stern', context)),
    });
  if (isSmall(atSea.N())) return check(() => formula('Stern anchor = N', { N: atSea.N() }, 'kg'));
  const ofRequired = () => formula('Stern anchor = 0.75 × P / 2', { P: tabledMass(entryOf(atSea)) }, 'kg');
  const fitted = (context.anchoring.bowAnchors ?? []).flatMap(({ massKg }) => massKg ?? []);
  const ofFitted = () => formula('Stern anchor = 0.75 × Fitted', { Fitted: Math.min(...fitted) }, 'kg');
  // A bow anchor that is too light must not lower what is asked of the stern anchor.
  const readings =
    fitted.length && ofFitted().value > ofRequired().value ? [ofRequired, ofFitted] : [ofRequired];
  return underEachReading(
    'The 75 % may be of the bow anchor required, or of the one fitted.',
    readings,
    check,
  );
}

function openSeaChain(atSea: AtSea): Checks {
  const { context } = atSea;
  const actual = () => heaviest(anchorsAt('stern', context)).map(chainLengthOf).at(0) ?? 0;
  const check = (required: () => Worked) => atLeast('sternChainLength', 'm', { required, actual });
  if (!isSmall(atSea.N()))
    return withTotalChain(atSea, (bow) => check(() => formula('Stern chain = Bow / 2', { Bow: bow() }, 'm')));
  const l = toNearestShackle(formula('lA = 92 − 11504 × ln(N) / N^2', { N: atSea.N() }, 'm'));
  const withFloor = () => formula('Stern chain = max(l, one)', { l, one: shortestChain(context) }, 'm');
  return underEachReading(
    'The least length of 10-1.4.1 may or may not be meant for the stern chain.',
    [withFloor, () => l],
    check,
  );
}

const coastal = {
  title: 'Mass of the stern anchors in RS 2,0 to RS 4,5',
  appliesTo: riverSeaVessels,
  inputs: [...SEA_NUMBER_INPUTS, ...CONVOY_INPUTS, 'vessel.length', 'anchoring.sternAnchors.massKg'],
  check: (context: Context) => inEachZone(context, COASTAL_ZONES, coastalChecks),
};

const openSea = {
  title: 'Stern anchor and its chain in RS 6,0',
  appliesTo: riverSeaVessels,
  inputs: [
    ...SEA_NUMBER_INPUTS,
    'vessel.length',
    'anchoring.sternAnchors.massKg',
    'anchoring.sternAnchors.chainLength',
  ],
  check: (context: Context) =>
    inEachZone(context, ['RS 6,0'], (atSea) => [
      about({ quantity: 'sternAnchorMass' }, () => openSeaMass(atSea)),
      about({ quantity: 'sternChainLength' }, () => openSeaChain(atSea)),
    ]),
};

export const seaSternAnchors = [
  rule({ ...coastal, provision: '20B-6.2.5' }),
  rule({
    ...openSea,
    provision: '20B-6.2.6',
    reading: 'For the rounding the text cites itself, and means 20B-6.2.4.',
  }),
  rule({ ...coastal, provision: '20B-6.2.7', edition: 'early-draft' }),
  rule({ ...openSea, provision: '20B-6.2.8', edition: 'early-draft' }),
];
