import { readFile, rename, rm, writeFile } from 'node:fs/promises';
import { extname } from 'node:path';
import { InputError } from '@riverworthy/input';
import { REPORT_FORMATS, type ReportFormat, renderReport } from '@riverworthy/report';
import type { Assessment } from '@riverworthy/rulebook';
import type { Command } from 'commander';
import { verb } from '../options';
import { type OutputOptions, print } from '../output';

const EXTENSIONS = REPORT_FORMATS.map((format) => `.${format}`).join(', ');

const CAUSES: Partial<Record<string, string>> = {
  ENOENT: 'there is no such file or folder',
  ENOTDIR: 'part of the path is not a folder',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied, or another program holds it open',
  EBUSY: 'another program holds it open',
  EROFS: 'the disk is read-only',
  ENOSPC: 'the disk is full',
  ENAMETOOLONG: 'the name is too long',
};

function refusal(error: unknown, action: string, file: string): unknown {
  const cause = CAUSES[(error as NodeJS.ErrnoException).code ?? ''];
  return cause ? new InputError({ file, message: `Cannot ${action}: ${cause}` }) : error;
}

/** The format that a file's extension asks for. */
export function reportFormatOf(path: string): ReportFormat {
  const format = REPORT_FORMATS.find((known) => extname(path).toLowerCase() === `.${known}`);
  if (format) return format;
  throw new InputError({ file: path, message: `Expected a report name that ends in one of ${EXTENSIONS}` });
}

/** An earlier report at the path stays whole until the new one is. */
export async function writeReport(assessment: Assessment, path: string): Promise<void> {
  const { content } = await renderReport(assessment, reportFormatOf(path));
  const draft = `${path}.${process.pid}.part`;
  try {
    await writeFile(draft, content);
    await rename(draft, path);
  } catch (error) {
    await rm(draft, { force: true }).catch(() => undefined);
    throw refusal(error, 'write the report', path);
  }
}

async function readAssessment(path: string): Promise<Assessment> {
  const content = await readFile(path).catch((error: unknown) => {
    throw refusal(error, 'read the assessment', path);
  });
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
        { file: options.out, format, outcome: assessment.outcome },
        () => `Wrote ${options.out}`,
      );
    });
}
