import { extname } from 'node:path';
import { InputError } from '@riverworthy/input';
import { readInputFile } from '@riverworthy/intake';
import { REPORT_FORMATS, type ReportFormat, renderReport } from '@riverworthy/report';
import type { Assessment } from '@riverworthy/rulebook';
import type { Command } from 'commander';
import { verb } from '../options';
import { type OutputOptions, print } from '../output';
import { save } from '../save';

const EXTENSIONS = REPORT_FORMATS.map((format) => `.${format}`).join(', ');

/** The format that a file's extension asks for. */
export function reportFormatOf(path: string): ReportFormat {
  const format = REPORT_FORMATS.find((known) => extname(path).toLowerCase() === `.${known}`);
  if (format) return format;
  throw new InputError({ file: path, message: `Expected a report name that ends in one of ${EXTENSIONS}` });
}

export async function writeReport(assessment: Assessment, path: string): Promise<void> {
  const { content, warnings } = await renderReport(assessment, reportFormatOf(path));
  await save(path, content);
  for (const warning of warnings) console.error(`${path}: ${warning}`);
}

async function readAssessment(path: string): Promise<Assessment> {
  const content = await readInputFile(path);
  return (await import('../report/saved-assessment')).parseSavedAssessment(content, path);
}

export function addReportVerbs(program: Command): void {
  verb(program, 'report <assessment>', 'write the report of an assessment saved by `assess --json`')
    .requiredOption('--out <file>', `where to write it; the extension sets the format (${EXTENSIONS})`)
    .action(async (path: string, options: OutputOptions & { out: string }) => {
      const format = reportFormatOf(options.out);
      const assessment = await readAssessment(path);
      await writeReport(assessment, options.out);
      print(
        options,
        { file: options.out, format, outcome: assessment.outcome, notAssessed: assessment.notAssessed },
        () => `Wrote ${options.out}`,
      );
    });
}
