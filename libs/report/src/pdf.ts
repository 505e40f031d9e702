import { COLOURS, VERDICT_COLOURS, VERDICT_MARKS, printable, shorten } from '@riverworthy/figures';
import type { Block, ReportDocument } from './document';
import { lettersOf, missingLetters, warningOf } from './missing-letters';
import { typeset, typesetApart } from './typst';
import { BINDING, FRONT, TEMPLATE, VOLUME } from './typst-template';
import { type Extract, memoryToSet, volumesOf } from './volumes';

const FIGURE_FONTS = "font-family=\"'Libertinus Serif', 'New Computer Modern Math', 'DejaVu Sans Mono'\"";
// A figure taller than this, for its width, would run off the page.
const TALLEST = 1.29;
const LETTERS_IN_A_LINE = 100;
const RUNNING_TITLE_WIDTH = 560;

/** Bytes that Typst may take for a report in one piece, and for each volume of a longer one. */
const BUDGET = { whole: 290e6, volume: 120e6 };

function isTall(svg: string): boolean {
  const [, width, height] = /viewBox="0 0 ([\d.]+) ([\d.]+)"/.exec(svg) ?? [];
  return Number(height) / Number(width) > TALLEST;
}

/** In text long enough to wrap, a unit stays on the line of its number. */
const withUnitsTied = (text: string): string =>
  text.length > LETTERS_IN_A_LINE
    ? text.replace(/(?<=\d) (?=(mm|m|t|kg|kN|cd|%)(?!\p{L}))/gu, '\u00a0')
    : text;

function forTypst(key: string, value: unknown): unknown {
  if (typeof value === 'string')
    return key === 'svg' ? value.replace('<svg ', `<svg ${FIGURE_FONTS} `) : withUnitsTied(printable(value));
  const svg = (value as { svg?: string } | null)?.svg;
  return svg ? { ...(value as object), isTall: isTall(svg) } : value;
}

/** The entry is valid and only states the default, but some versions of Poppler call it a syntax error. */
function withoutSuspects(pdf: Buffer): Buffer {
  const entry = '/Suspects false';
  const at = pdf.indexOf(entry, pdf.lastIndexOf('/MarkInfo'));
  // Spaces keep every offset in the file.
  return at < 0 ? pdf : pdf.fill(' ', at, at + entry.length);
}

function dataOf(document: ReportDocument, sections: Extract[], more: object = {}): string {
  const runningTitle = `${document.title}: ${shorten(document.vessel, RUNNING_TITLE_WIDTH)}`;
  const report = { ...document, sections, runningTitle };
  return JSON.stringify(
    { report, colours: COLOURS, verdicts: VERDICT_COLOURS, marks: VERDICT_MARKS, ...more },
    forTypst,
  );
}

/** Where a volume has a heading, a label or a citation. The binding needs them for its contents, bookmarks and links. */
interface Mark {
  /** In the whole report. */
  page: number;
  label?: string;
}

/** Sets the volumes one by one, and then binds their pages behind the front pages, with headers and footers. */
async function bound(document: ReportDocument, volumes: Extract[][]): Promise<Buffer> {
  const titles = document.sections.map((section) => ({ ...section, blocks: [] }));
  const [front] = (await typesetApart<Mark>(FRONT, dataOf(document, titles))).marks;
  const pdfs: Buffer[] = [];
  const pages: { volume: number; page: number; marks: Mark[] }[] = [];
  const labels: Record<string, Mark> = {};
  for (const [volume, sections] of volumes.entries()) {
    const pagesBefore = front.page + pages.length;
    const set = await typesetApart<Mark>(
      VOLUME,
      dataOf(document, sections, { volume: { pagesBefore, labels } }),
    );
    pdfs.push(set.pdf);
    for (let page = 1; page <= set.pages; page++)
      pages.push({ volume, page, marks: set.marks.filter((mark) => mark.page === pagesBefore + page) });
    for (const mark of set.marks) if (mark.label) labels[mark.label] = mark;
  }
  return (await typesetApart(BINDING, dataOf(document, [], { pages, labels }), pdfs)).pdf;
}

/** A report in one piece holds the thread while Typst works, so a server should call this from another process. */
export async function renderPdf(
  given: ReportDocument,
  budget = BUDGET,
): Promise<{ content: Uint8Array; warnings: string[] }> {
  const isShort = memoryToSet(given.sections) <= budget.whole;
  const volumes = isShort ? [given.sections] : volumesOf(given.sections, budget.volume);
  const missing = missingLetters(volumes.flatMap((sections) => lettersOf(dataOf(given, sections))));
  const warnings = missing.length ? [warningOf(missing)] : [];
  // Whoever signs the report may not be the one who was warned.
  const notices = warnings.map((text): Block => ({ kind: 'paragraph', line: { text, style: 'strong' } }));
  const document = { ...given, opening: [...notices, ...given.opening] };
  const pdf = isShort
    ? typeset(TEMPLATE, dataOf(document, document.sections))
    : await bound(document, volumes);
  return { content: withoutSuspects(pdf), warnings };
}
