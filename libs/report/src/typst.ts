import { spawn } from 'node:child_process';
import { createRequire } from 'node:module';
import { NodeCompiler } from '@myriaddreamin/typst-ts-node-compiler';

let compiler: NodeCompiler | undefined;

const failure = (cause: unknown): Error =>
  new Error(`Typst could not set the report: ${JSON.stringify(cause)}`);

/** Sets a source in this process, and holds the thread meanwhile. The source reads `data` from `sys.inputs`. */
export function typeset(source: string, data: string, pdfStandard?: string): Buffer {
  compiler ??= NodeCompiler.create();
  try {
    const compiled = compiler.compile({ mainFileContent: source, inputs: { data } });
    const { result } = compiled;
    if (!result) throw failure(compiled.takeError()?.shortDiagnostics);
    return compiler.pdf(result, { pdfStandard });
  } finally {
    // Typst would keep every report's layout for the next.
    compiler.evictCache(0);
  }
}

// Text, since a bundler would not keep a file of its own beside this one.
const TYPESETTER = `
process.once('message', ({ typst, source, data, pdfs }) => {
  const compiler = require(typst).NodeCompiler.create();
  pdfs.forEach((pdf, i) => compiler.mapShadow(require('node:path').resolve(i + '.pdf'), Buffer.from(pdf)));
  const compiled = compiler.compile({ mainFileContent: source, inputs: { data } });
  const { result } = compiled;
  const answer = result
    ? {
        pdf: compiler.pdf(result, { pdfTags: false }),
        pages: result.numOfPages,
        marks: compiler.query(result, { selector: 'metadata', field: 'value' }),
      }
    : { error: compiled.takeError().shortDiagnostics };
  process.send(answer, () => process.exit());
});`;

export interface Typeset<Mark> {
  pdf: Buffer;
  pages: number;
  /** The values of the source's `metadata` elements. */
  marks: Mark[];
}

/**
 * Sets a source in a process of its own, since only the end of a process gives back the memory of a layout.
 * The source finds `pdfs` as `/0.pdf`, `/1.pdf` and so on.
 */
export function typesetApart<Mark>(
  source: string,
  data: string,
  pdfs: Buffer[] = [],
): Promise<Typeset<Mark>> {
  const typst = createRequire(import.meta.url).resolve('@myriaddreamin/typst-ts-node-compiler');
  const child = spawn(process.execPath, ['--input-type=commonjs', '--eval', TYPESETTER], {
    stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
    serialization: 'advanced',
  });
  return new Promise((resolve, reject) => {
    let answer: Typeset<Mark> | { error: unknown } | undefined;
    child.on('message', (message) => (answer = message as typeof answer));
    child.on('error', reject);
    child.on('close', (code, signal) => {
      if (answer && 'pdf' in answer) resolve(answer);
      else reject(failure(answer?.error ?? `its process ended with ${signal ?? code}`));
    });
    child.send({ typst, source, data, pdfs });
  });
}
