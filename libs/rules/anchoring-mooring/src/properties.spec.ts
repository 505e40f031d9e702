import fc from 'fast-check';
import { assessWith } from '@riverworthy/rulebook/testing';
import { anchoringMooring } from '.';

const between = (min, max) => fc.integer({ min, max });
const whole = (shape) => fc.record(shape, { noNullPrototype: true });
const anchor = whole({
  massKg: between(30, 2500),
  chainLength: between(30, 220),
  chainDiameterMm: between(10, 30),
  liftedBy: fc.constantFrom('hand', 'winch'),
});

const dossiers = whole({
  vessel: whole({
    type: fc.constantFrom('motor-cargo', 'lighter', 'barge', 'tug', 'passenger'),
    length: between(15, 130),
    lengthWaterline: between(15, 130),
    breadth: between(5, 16),
    breadthWaterline: between(5, 16),
    depth: between(4, 6),
    draught: between(1, 3),
    deadweight: between(200, 3000),
    displacementVolume: between(200, 3000),
    lateralArea: between(50, 600),
    superstructures: fc.array(
      whole({ length: between(5, 40), height: between(2, 3), breadth: between(2, 9), tier: between(1, 2) }),
      { maxLength: 2 },
    ),
  }),
  navigation: whole({
    zones: fc.constantFrom(['3'], ['2', 'RS 2,0'], ['RS 3,5'], ['RS 6,0']),
    maxCurrentKmh: between(4, 8),
  }),
  cargo: whole({ onDeck: fc.boolean() }),
  anchoring: whole({
    bowAnchors: fc.array(anchor, { maxLength: 2 }),
    sternAnchors: fc.array(anchor, { maxLength: 2 }),
    stopsFacingDownstream: fc.boolean(),
    pushesConvoys: fc.boolean(),
    shipBorne: fc.boolean(),
  }),
  mooring: whole({
    lines: fc.array(whole({ length: between(20, 200), breakingLoadKn: between(50, 300) }), { maxLength: 5 }),
  }),
});
const editions = fc.constantFrom('2011', 'early-draft');

const keys = ({ findings }, ...verdicts) =>
  findings
    .filter(({ verdict }) => verdicts.includes(verdict))
    .map((f) => [f.provision, f.subject, f.quantity].join());
const common = (a, b) => a.filter((key) => b.includes(key));

it('removing data never turns a finding into a pass', () =>
  fc.assert(
    fc.asyncProperty(dossiers, editions, fc.nat(), async (dossier, edition, pick) => {
      const less = structuredClone(dossier);
      const owners = [
        less.vessel,
        // Only a cargo vessel has to say whether it carries cargo on deck.
        ...(['tug', 'passenger'].includes(less.vessel.type) ? [] : [less.cargo]),
        less.anchoring,
        less.mooring,
        ...less.anchoring.bowAnchors,
        ...less.vessel.superstructures,
      ];
      const fields = owners
        .flatMap((owner) => Object.keys(owner).map((key) => [owner, key]))
        .filter(([, key]) => key !== 'type');
      const [owner, key] = fields[pick % fields.length];
      owner[key] = undefined;
      const [before, after] = await Promise.all(
        [dossier, less].map((each) => assessWith(anchoringMooring, each, { edition })),
      );
      expect(common(keys(before, 'fail', 'needs-review', 'missing-data'), keys(after, 'pass'))).toEqual([]);
    }),
    { seed: 61, numRuns: 300 },
  ));

it('longer chains and more lines never turn a pass into a fail', () =>
  fc.assert(
    fc.asyncProperty(dossiers, editions, between(1, 200), async (dossier, edition, extra) => {
      const more = structuredClone(dossier);
      for (const each of [...more.anchoring.bowAnchors, ...more.anchoring.sternAnchors])
        each.chainLength += extra;
      for (const each of more.anchoring.sternAnchors) each.massKg += extra;
      more.mooring.lines.push({ length: extra, breakingLoadKn: 400 - extra });
      const [before, after] = await Promise.all(
        [dossier, more].map((each) => assessWith(anchoringMooring, each, { edition })),
      );
      expect(common(keys(before, 'pass'), keys(after, 'fail'))).toEqual([]);
    }),
    { seed: 61, numRuns: 150 },
  ));
