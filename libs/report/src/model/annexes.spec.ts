import { ANNEXES, damage } from '@riverworthy/figures/testing';
import { finding } from '../../test/assessment';
import { annexSections } from './annexes';

const titled = (kind, title, place) => ({
  ...ANNEXES.find((annex) => annex.kind === kind),
  title,
  place,
  subject: undefined,
});

const headingsOf = (blocks) => blocks.filter(({ kind }) => kind === 'heading').map(({ text }) => text);

it('keeps the heeling test together, and puts the summary before the loadings and the damaged curves after their cases', () => {
  const [{ blocks }] = annexSections(
    [
      titled('lever-curve', 'Damaged curve', 'damage'),
      { ...damage(2), title: 'Cases' },
      titled('lever-curve', 'Intact curve'),
      { ...titled('table', 'Test lightship', 'heeling-test'), topic: 'loading' },
      titled('chart', 'Test fit', 'heeling-test'),
      { ...titled('table', 'Loading'), topic: 'loading' },
      { ...titled('table', 'Conditions at sea', 'hydrostatics'), topic: 'result' },
    ],
    [],
  );
  expect(headingsOf(blocks)).toEqual([
    'Test lightship',
    'Test fit',
    'Conditions at sea',
    'Loading',
    'Intact curve',
    'Cases',
    'Governing damage cases',
    'Damaged curve',
  ]);
});

describe('damaged curves', () => {
  const provision = '15-3.11(ii)';
  const curves = ['full', 'half', 'light'].map((subject) => ({
    ...titled('lever-curve', 'Damage', 'damage'),
    rule: `rule.${provision}`,
    subject,
  }));
  const passes = curves.map(({ subject }, i) => finding({ provision, subject, margin: [0.3, 0.1, 0.2][i] }));
  const cases = { ...damage(1), title: 'Cases', rules: ['rule.15-3.11(i)'] };
  const blocksFor = (findings) => annexSections([cases, ...curves], findings)[0].blocks;

  it('are drawn for the least margin, and given in figures for the rest', () => {
    const blocks = blocksFor(passes);
    expect(headingsOf(blocks)).toEqual([
      'Cases',
      'Governing damage cases',
      'Damage: half',
      'Other damaged curves',
    ]);
    const { rows } = blocks.at(-1);
    expect(rows.map(({ cells }) => cells[1].lines[0].text)).toEqual(['Damage: full', 'Damage: light']);
    expect(rows[0].detail[1].text).toContain('0.500 at 30°');
  });

  it.each(['fail', 'needs-review', 'waived'])(
    'are drawn for a condition with a damage finding of %s',
    (verdict) => {
      const other = finding({ provision: '15-3.11(i)', subject: 'full', verdict });
      expect(headingsOf(blocksFor([...passes, other]))).toContain('Damage: full');
    },
  );

  it('are not drawn for a failure of a rule that is not judged on the damage cases', () => {
    const intact = finding({ provision: '15-3.3(v)', subject: 'full', verdict: 'fail' });
    expect(headingsOf(blocksFor([...passes, intact]))).not.toContain('Damage: full');
  });
});
