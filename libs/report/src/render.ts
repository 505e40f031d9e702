import type { StoredAssessment } from '@riverworthy/assessment';
import type { Assessment } from '@riverworthy/rulebook';

export const REPORT_FORMATS = ['pdf', 'html', 'xlsx', 'csv'] as const;
/** Also the file's extension. */
export type ReportFormat = (typeof REPORT_FORMATS)[number];

export interface RenderedReport {
  content: Uint8Array;
  mediaType: string;
  /** What its reader should know, such as letters that no font has. */
  warnings: string[];
}

const documentOf = async (assessment: Assessment) => (await import('./model/report')).reportOf(assessment);

// Each writer is loaded when it is asked for, so that importing this library costs next to nothing.
const WRITERS: Record<
  ReportFormat,
  {
    mediaType: string;
    write: (assessment: Assessment) => Promise<Uint8Array | Omit<RenderedReport, 'mediaType'>>;
  }
> = {
  pdf: {
    mediaType: 'application/pdf',
    write: async (assessment) => (await import('./pdf')).renderPdf(await documentOf(assessment)),
  },
  html: {
    mediaType: 'text/html; charset=utf-8',
    write: async (assessment) =>
      new TextEncoder().encode((await import('./html')).renderHtml(await documentOf(assessment))),
  },
  xlsx: {
    mediaType: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
    write: async (assessment) => (await import('./spreadsheet')).renderXlsx(assessment),
  },
  csv: {
    mediaType: 'text/csv; charset=utf-8',
    write: async (assessment) => (await import('./spreadsheet')).renderCsv(assessment),
  },
};

/** The report as PDF or HTML, or its findings as XLSX or CSV. */
export async function renderReport(stored: StoredAssessment, format: ReportFormat): Promise<RenderedReport> {
  const assessment = stored.rulebook
    ? (stored as Assessment)
    : (await import('@riverworthy/assessment')).withRuleIds(stored);
  const { mediaType, write } = WRITERS[format];
  const written = await write(assessment);
  return { mediaType, ...('warnings' in written ? written : { content: written, warnings: [] }) };
}
