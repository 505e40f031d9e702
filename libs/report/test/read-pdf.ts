import { execFileSync } from 'node:child_process';

// PDF.js is ESM alone, and finds its worker by `import()`, so it runs outside Jest.
const SCRIPT = `
import { buffer } from 'node:stream/consumers';
import { extractText } from 'unpdf';
const { text } = await extractText(new Uint8Array(await buffer(process.stdin)));
process.stdout.write(JSON.stringify(text));`;

/** The text of each page, as a reader of the PDF would copy it. */
export const pagesOf = (input): string[] =>
  JSON.parse(
    execFileSync(process.execPath, ['--input-type=module', '--eval', SCRIPT], { input, encoding: 'utf8' }),
  );
