import { NodeCompiler } from '@myriaddreamin/typst-ts-node-compiler';
import { COLOURS, VERDICT_COLOURS, VERDICT_MARKS, printable, shorten } from '@riverworthy/figures';
import type { ReportDocument } from './document';
import { TEMPLATE } from './typst-template';

const FIGURE_FONTS = "font-family=\"'Libertinus Serif', 'New Computer Modern Math', 'DejaVu Sans Mono'\"";
// A figure taller than this, for its width, would run off the page.
const TALLEST = 1.29;
const LETTERS_IN_A_LINE = 100;
const RUNNING_TITLE_WIDTH = 560;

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

let compiler: NodeCompiler | undefined;

/** Holds the thread while Typst works, so a server should call it from a worker. */
export function renderPdf(document: ReportDocument): Uint8Array {
  const report = {
    ...document,
    runningTitle: `${document.title}: ${shorten(document.vessel, RUNNING_TITLE_WIDTH)}`,
  };
  const data = JSON.stringify(
    { report, colours: COLOURS, verdicts: VERDICT_COLOURS, marks: VERDICT_MARKS },
    forTypst,
  );
  compiler ??= NodeCompiler.create();
  try {
    const compiled = compiler.compile({ mainFileContent: TEMPLATE, inputs: { data } });
    const { result } = compiled;
    if (!result)
      throw new Error(
        `Typst could not set the report: ${JSON.stringify(compiled.takeError()?.shortDiagnostics)}`,
      );
    return withoutSuspects(compiler.pdf(result));
  } finally {
    // Typst would keep every report's layout for the next.
    compiler.evictCache(0);
  }
}
