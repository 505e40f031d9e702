import type { Anchor } from '@riverworthy/dossier';
import { type Check, type Checks, type Context, about, each } from '@riverworthy/rulebook';
import { given } from '@riverworthy/working';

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
