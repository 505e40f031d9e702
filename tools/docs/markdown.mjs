export const GENERATED = '<!-- Written by `npm run docs`. Change the source, not this page. -->';

export const escaped = (text = '') => text.replace(/[|*_<[\\]/g, '\\$&');
export const code = (text) => `\`${text}\``;

export const table = (headings, rows) =>
  [headings, headings.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n');

export const page = (...blocks) => `${blocks.flat(Infinity).join('\n\n')}\n`;
