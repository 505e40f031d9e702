import { ANNEXES } from '@riverworthy/figures/testing';
import { strFromU8, unzipSync } from 'fflate';
import { assessment, finding } from '../test/assessment';
import { renderReport } from './render';

const CITATION = /\b(\d+B?|A7)-[\dI][\w.]*/g;

const madeUp = assessment({
  rulebook: {
    id: 'lake-code',
    name: 'Lake Code of Atlantis',
    editions: [{ id: '2011', name: 'Third printing' }],
    chapters: [
      { id: 'hull', name: 'Book I', title: 'The hull' },
      { id: 'gear', name: 'Book II', title: 'Ground tackle' },
    ],
  },
  scope: 'The outcome speaks for Books I and II.',
  findings: [
    finding({ provision: '4.02(2)', chapter: 'hull', title: 'Freeboard', verdict: 'fail' }),
    finding({ provision: '22a.04', chapter: 'gear', title: 'Anchors' }),
  ],
  entries: [{ code: 'freeboard', name: 'Freeboard', value: 0.3, unit: 'm', provision: '4.02(2)' }],
  readings: [],
  annexes: JSON.parse(JSON.stringify(ANNEXES).replace(CITATION, '4.02')),
});

const OF_RESOLUTION_61 = /UNECE|Resolution|No\. 61|Chapter|Appendix|20B|\bA7\b-|\b(2|3|10|15|17)-\d+\.\d/;

it('names the rulebook, edition, chapters and scope that the assessment gives, and no others', async () => {
  const page = strFromU8((await renderReport(madeUp, 'html')).content);
  for (const words of [
    'Lake Code of Atlantis · Third printing',
    'Book I: The hull',
    'Book II: Ground tackle',
    madeUp.scope,
  ])
    expect(page).toContain(words);
  expect(OF_RESOLUTION_61.exec(page)?.[0]).toBeUndefined();
  expect(strFromU8((await renderReport(assessment(), 'html')).content)).toMatch(OF_RESOLUTION_61);
});

it('does so in the workbook too', async () => {
  const parts = unzipSync((await renderReport(madeUp, 'xlsx')).content);
  const text = Object.values(parts)
    .map((part) => strFromU8(part))
    .join();
  expect(text).toContain('Third printing');
  expect(OF_RESOLUTION_61.exec(text)?.[0]).toBeUndefined();
});
