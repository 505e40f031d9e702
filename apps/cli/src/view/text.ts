import colours from 'picocolors';

export const { bold, dim, green, red, yellow } = colours.createColors(
  process.stdout.isTTY === true && colours.isColorSupported,
);

/** Users' text must not steer the terminal. */
export const printable = (text: string): string => text.replace(/\p{Cc}/gu, ' ');

/** Breaks text at the terminal's width, indenting every line. */
export function wrap(text: string, indent = 0): string {
  const width = Math.max(40, Math.min(process.stdout.columns ?? 100, 120) - indent);
  const lines: string[] = [];
  for (const word of printable(text).split(/ +/)) {
    const last = lines.at(-1);
    if (last !== undefined && last.length + word.length < width) lines[lines.length - 1] = `${last} ${word}`;
    else lines.push(word);
  }
  return lines.map((line) => ' '.repeat(indent) + line).join('\n');
}

const NUMERIC = /^[−-]?[\d.]*$/;

/** Aligned columns under bold headings. Columns of numbers stand to the right. */
export function table(headings: readonly string[], rows: readonly (readonly string[])[]): string {
  const lines = [headings, ...rows].map((row) => row.map(printable));
  const columns = headings.map((_, i) => ({
    width: lines.reduce((widest, row) => Math.max(widest, row[i].length), 0),
    numeric: rows.every((row) => NUMERIC.test(row[i])),
  }));
  const [head, ...body] = lines.map((row) =>
    columns
      .map(({ width, numeric }, i) => (numeric ? row[i].padStart(width) : row[i].padEnd(width)))
      .join('  ')
      .trimEnd(),
  );
  return [bold(head), ...body].join('\n');
}
