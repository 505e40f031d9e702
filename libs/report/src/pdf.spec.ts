import { ANNEXES, damage } from '@riverworthy/figures/testing';
import { assessment, finding, findings } from '../test/assessment';
import { navigationOf, pagesOf } from '../test/read-pdf';
import { reportOf } from './model/report';
import { renderPdf } from './pdf';
import { renderReport } from './render';
import { memoryToSet, volumesOf } from './volumes';

const steps = (length, name) =>
  Array.from({ length }, (_, i) => ({ formula: `${name} ${i}`, result: '1 t' }));
const weights = (length) => ({
  kind: 'table',
  topic: 'loading',
  title: 'Departure',
  columns: [{ key: 'item', label: 'Item' }],
  rows: Array.from({ length }, (_, i) => ({ item: `Weight ${i};` })),
});
const numbers = (length) => Array.from({ length }, (_, i) => i);

describe('a report that is set in volumes', () => {
  const working = steps(6, 'Shared');
  const document = reportOf(
    assessment({
      findings: [finding({ working }), ...findings(90), finding({ working })],
      annexes: [weights(900)],
    }),
  );
  const budget = { whole: 0, volume: 12e6 };
  let pages: string[];
  let navigation;
  const pageOf = (words) => pages.findIndex((page, i) => i > 0 && page.includes(words)) + 1;
  beforeAll(async () => {
    const { content } = await renderPdf(document, budget);
    [pages, navigation] = [pagesOf(content), navigationOf(content)];
  }, 120_000);

  it('numbers its pages throughout, and has every row once, in order', () => {
    expect(volumesOf(document.sections, budget.volume).length).toBeGreaterThan(3);
    pages.forEach((page, i) =>
      expect(page.match(/Page \d+ of \d+/g)).toEqual([`Page ${i + 1} of ${pages.length}`]),
    );
    expect(
      pages
        .join()
        .match(/(?<=Weight )\d+(?=;)/g)
        .map(Number),
    ).toEqual(numbers(900));
  });

  it('has contents and bookmarks that lead to its sections', () => {
    for (const { number, title } of document.sections) {
      const page = pageOf(`${number} ${title}`);
      expect(pages[0].replace(/[\s.\u2060]/g, '')).toContain(`${number}${title}${page}`.replace(/ /g, ''));
      expect(navigation.bookmarks).toContainEqual({ title: `${number} ${title}`, page });
    }
  });

  it('cites a step of an earlier volume with its page and a link', () => {
    const [printed, citing] = [pageOf('Shared 0 ='), pageOf('Steps W1 to W4')];
    expect(citing).toBeGreaterThan(printed + 1);
    expect(pages[citing - 1]).toMatch(new RegExp(`Steps W1 to W4, as under \\S+ \\(page ${printed}\\)`));
    expect(navigation.links).toContainEqual({ from: citing, to: printed });
  });
});

it.each([40e6, 55e6, 120e6])(
  'cuts a report of any shape into volumes of %d bytes, and loses nothing',
  (budget) => {
    const { sections } = reportOf(
      assessment({
        findings: [finding({ working: steps(3000, 'Tank') }), ...findings(300)],
        annexes: [...ANNEXES, weights(5000), damage(1000)],
      }),
    );
    const volumes = volumesOf(sections, budget);
    const texts = (some) => JSON.stringify(some).match(/"(text|svg)":"(\\.|[^"\\])*"/g);
    expect(texts(volumes)).toEqual(texts(sections));
    for (const volume of volumes) {
      expect(memoryToSet(volume)).toBeLessThanOrEqual(budget);
      expect(volume.at(-1).blocks.at(-1).kind).not.toBe('heading');
    }
    const headed = volumes.flat().filter(({ continues }) => !continues);
    expect(headed.map(({ title }) => title)).toEqual(sections.map(({ title }) => title));
  },
);

describe('letters that no font has', () => {
  const print = (subject) =>
    renderReport(assessment({ findings: [finding({ subject })], annexes: [] }), 'pdf');

  it('are named to the caller and on the first page', async () => {
    // Unicode has assigned neither, so no machine has a font for them.
    const { content, warnings } = await print('Люк \u0378 Ω \u{2FE0}');
    expect(warnings).toEqual([expect.stringContaining('no font for them: U+0378, U+2FE0.')]);
    expect(pagesOf(content)[0]).toContain('U+0378');
  });

  it('are not Latin, Cyrillic or Greek ones', async () => {
    expect((await print('Děčín Ærø Șiștovăț Њ Ґ Ωμέγα')).warnings).toEqual([]);
  });
});
