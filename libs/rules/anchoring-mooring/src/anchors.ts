import type { Anchor } from '@riverworthy/dossier';
import {
  type Check,
  type Checks,
  type Context,
  type Amount,
  type Worked,
  about,
  each,
  formula,
  gatherEach,
  given,
  stated,
  total,
} from '@riverworthy/rulebook';

export type End = 'bow' | 'stern';

export const anchorsAt = (end: End, { anchoring }: Context): Anchor[] => given(anchoring, `${end}Anchors`);

export const eachAnchorAt = (end: End, context: Context, work: (anchor: Anchor) => Checks): Check[] =>
  each(anchorsAt(end, context), `${end} anchor`, work);

/** Checks the anchors at both ends. An end with nothing to check is left out. */
export const eachAnchor = (context: Context, work: (anchor: Anchor, end: End) => Checks): Check[] =>
  (['bow', 'stern'] as const)
    .flatMap((end) =>
      about({ subject: `${end} anchors` }, () => eachAnchorAt(end, context, (anchor) => work(anchor, end))),
    )
    .filter(({ verdict, subject }) => verdict !== 'not-applicable' || !subject?.endsWith(' anchors'));

/** The mass of the ordinary anchor that this one stands for, given the reduction recorded for it. */
export function ordinaryMass(anchor: Anchor, date: string): Amount {
  const m = given(anchor, 'massKg');
  const { reduction } = anchor;
  if (!reduction || reduction.date > date) return m;
  const r = stated(
    `r, granted under 10-1.1.3 by ${reduction.by} on ${reduction.date}`,
    reduction.percent,
    '%',
  );
  return formula('Mass of a like ordinary anchor = m / (1 − r / 100)', { m, r }, 'kg');
}

export const weighedMass = (anchors: readonly Anchor[]): Worked =>
  total(
    'Mass of the anchors',
    gatherEach(anchors, (anchor) => given(anchor, 'massKg')),
    'kg',
  );

export const creditedMass = (anchors: readonly Anchor[], date: string): Worked =>
  total(
    'Mass of the anchors',
    gatherEach(anchors, (anchor) => ordinaryMass(anchor, date)),
    'kg',
  );

/** The length of chain that an anchor has, or that its cable stands for under 10-1.4.3. */
export const chainLengthOf = (anchor: Anchor): Amount =>
  anchor.cableLength === undefined
    ? given(anchor, 'chainLength')
    : formula('Chain that the cable stands for = l / 1.2', { l: anchor.cableLength }, 'm');
