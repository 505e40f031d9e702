import { ANNEXES, damage } from '@riverworthy/figures/testing';
import { annexSections } from './annexes';

const titled = (kind, title, provision) => ({
  ...ANNEXES.find((annex) => annex.kind === kind),
  title,
  provision,
  subject: undefined,
});

it('keeps the heeling test together, and puts the damaged curves after their cases', () => {
  const [{ blocks }] = annexSections([
    titled('lever-curve', 'Damaged curve', '15-3.11(ii)'),
    { ...damage(2), title: 'Cases' },
    titled('lever-curve', 'Intact curve', '15-3.3'),
    { ...titled('table', 'Test lightship', '15-3.1'), topic: 'loading' },
    titled('chart', 'Test fit', '15-3.1'),
  ]);
  expect(blocks.filter(({ kind }) => kind === 'heading').map(({ text }) => text)).toEqual([
    'Test lightship',
    'Test fit',
    'Intact curve',
    'Cases',
    'Governing damage cases',
    'Damaged curve',
  ]);
});
