// A vessel's damaged curves are many and much alike, so only those that decide something are drawn.
import { annexTitle, groupBy, leverMarksInWords } from '@riverworthy/figures';
import type { Finding, LeverCurveAnnex } from '@riverworthy/rulebook';
import type { Block } from '../document';
import { column, headed, lines, paragraph, quiet, row, strong, table } from './blocks';
import { leversInWords } from './curve-values';

/** The finding with the least margin in each quantity. */
const closest = (findings: Finding[]): Finding[] =>
  [...groupBy(findings, ({ quantity }) => quantity).values()].map((some) =>
    some.reduce((least, each) => ((each.margin ?? Infinity) < (least.margin ?? Infinity) ? each : least)),
  );

/** Given the findings on damage: the curves of each rule's closest conditions, and of any that does not pass. */
export function curvesToDraw(curves: LeverCurveAnnex[], findings: Finding[]): LeverCurveAnnex[] {
  const decisive = [...groupBy(curves, ({ rule }) => rule)].flatMap(([rule, own]) =>
    closest(findings.filter((finding) => finding.rule === rule)).flatMap(({ subject }) => {
      const ofCondition = (curve: LeverCurveAnnex) => curve.subject === subject;
      // A curve that serves two rules is filed under one of them.
      return own.some(ofCondition) ? own.filter(ofCondition) : curves.filter(ofCondition);
    }),
  );
  const passes = ({ rule, subject }: LeverCurveAnnex) => {
    const judged = findings.filter((finding) => finding.subject === subject);
    return (
      judged.some((finding) => finding.rule === rule) && judged.every(({ verdict }) => verdict === 'pass')
    );
  };
  return curves.filter((curve) => decisive.includes(curve) || !passes(curve));
}

export function curvesInFigures(curves: LeverCurveAnnex[]): Block[] {
  const rows = curves.map((curve) => ({
    ...row(quiet(curve.provision), strong(annexTitle(curve))),
    detail: lines(leverMarksInWords(curve).join('; '), leversInWords(curve), quiet(curve.note)),
  }));
  const why = 'These pass their provision, with no less margin than a condition that is drawn above.';
  return headed(
    'Other damaged curves',
    rows.length ? [...paragraph(why), ...table([column('Provision', 13), column('Curve', 87)], rows)] : [],
  );
}
