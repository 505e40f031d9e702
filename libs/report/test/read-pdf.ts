import { execFileSync } from 'node:child_process';

// PDF.js is ESM alone, and finds its worker by `import()`, so it runs outside Jest.
function read(input, expression: string) {
  const script = `
    import { buffer } from 'node:stream/consumers';
    import { extractText, getDocumentProxy } from 'unpdf';
    const pdf = await getDocumentProxy(new Uint8Array(await buffer(process.stdin)));
    process.stdout.write(JSON.stringify(${expression}));`;
  return JSON.parse(
    execFileSync(process.execPath, ['--input-type=module', '--eval', script], { input, encoding: 'utf8' }),
  );
}

/** The text of each page, as a reader of the PDF would copy it. */
export const pagesOf = (input): string[] => read(input, '(await extractText(pdf)).text');

/** The pages to which the top bookmarks and the links lead. */
export const navigationOf = (input) =>
  read(
    input,
    `await (async () => {
      const pageOf = async (dest) =>
        1 + (await pdf.getPageIndex((typeof dest === 'string' ? await pdf.getDestination(dest) : dest)[0]));
      const [bookmarks, links] = [[], []];
      for (const { title, dest } of await pdf.getOutline())
        bookmarks.push({ title: title.replace(/\\s+/g, ' '), page: await pageOf(dest) });
      for (let from = 1; from <= pdf.numPages; from++)
        for (const { dest } of await (await pdf.getPage(from)).getAnnotations()) links.push({ from, to: await pageOf(dest) });
      return { bookmarks, links };
    })()`,
  );
