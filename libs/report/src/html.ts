import { type Content, Markup, VERDICT_MARKS, markup } from '@riverworthy/figures';
import type { Block, Column, Line, ReportDocument, Row, Section, Table } from './document';
import { STYLE } from './html-style';

// The page needs nothing from outside and runs no script. This has the browser see to both.
const POLICY = "default-src 'none'; style-src 'unsafe-inline'";

const classed = (name: string | false | undefined): Content => name && markup` class="${name}"`;

function line({ text, style, verdict, label, cites }: Line): Markup {
  if (label) return markup`<div id="${label}"${classed(style)}><b>${label}</b> ${text}</div>`;
  if (cites) return markup`<div${classed(style)}><a href="#${cites}">${text}</a></div>`;
  if (!verdict) return markup`<div${classed(style)}>${text}</div>`;
  return markup`<div class="verdict ${verdict}"><span aria-hidden="true">${VERDICT_MARKS[verdict]}</span> ${text}</div>`;
}

const alignmentOf = (columns: Column[], at: number) =>
  columns[at].align ?? (columns[at - 1]?.align && 'after-figures');

function row({ cells, detail = [], continues }: Row, { columns }: Table): Content {
  let at = 0;
  const shown = cells.map(({ lines, span = 1 }) => {
    const align = alignmentOf(columns, at);
    at += span;
    return markup`<td${classed(align)}${span > 1 && markup` colspan="${span}"`}>${lines.map(line)}</td>`;
  });
  return [
    markup`<tr${classed(continues && 'continues')}>${shown}</tr>\n`,
    detail.length > 0 &&
      markup`<tr class="detail"><td></td><td colspan="${columns.length - 1}">${detail.map(line)}</td></tr>\n`,
  ];
}

function table(content: Table): Markup {
  const total = content.columns.reduce((sum, { width }) => sum + width, 0);
  const heads = content.columns.map(
    ({ label, width }, at) =>
      markup`<th scope="col"${classed(alignmentOf(content.columns, at))} style="width:${(100 * width) / total}%">${label}</th>`,
  );
  const rows = content.rows.map((each) => row(each, content));
  return markup`<div class="scroll" tabindex="0"><table><thead><tr>${heads}</tr></thead><tbody>\n${rows}</tbody></table></div>\n`;
}

function block(content: Block, headingTag: 'h2' | 'h3'): Markup {
  switch (content.kind) {
    case 'heading':
      return markup`<${headingTag} class="heading">${content.text}${content.aside && markup` <span>${content.aside}</span>`}</${headingTag}>\n`;
    case 'paragraph':
      return markup`<p${classed(content.line.style)}>${content.line.text}</p>\n`;
    case 'facts': {
      const facts = content.facts.map(({ label, value }) => markup`<dt>${label}</dt><dd>${line(value)}</dd>`);
      return markup`<dl class="columns-${content.columns}">${facts}</dl>\n`;
    }
    case 'table':
      return table(content);
    case 'figure':
      return markup`<figure>${new Markup(content.svg)}</figure>\n`;
    case 'folded':
      return markup`<details><summary>${content.summary}</summary>${content.blocks.map((each) => block(each, headingTag))}</details>\n`;
    case 'signature': {
      const fields = content.fields.map((text) => line({ text, style: 'quiet' }));
      const roles = content.roles.map(
        (text) => markup`<div>${line({ text, style: 'strong' })}${fields}</div>`,
      );
      return markup`<p>${content.statement}</p><div class="signatures">${roles}</div>\n`;
    }
  }
}

const idOf = ({ title }: Section): string => title.toLowerCase().replaceAll(' ', '-');

const section = (content: Section): Markup =>
  markup`<section id="${idOf(content)}"><h2><span>${content.number}</span> ${content.title}</h2>\n${content.blocks.map((each) => block(each, 'h3'))}</section>\n`;

export function renderHtml({
  title,
  vessel,
  subtitle,
  footer,
  outcome,
  opening,
  sections,
}: ReportDocument): string {
  const contents = sections.map(
    (each) => markup`<li><span>${each.number}</span> <a href="#${idOf(each)}">${each.title}</a></li>`,
  );
  return markup`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${vessel}: ${title}</title>
<style>${new Markup(STYLE)}</style>
</head>
<body>
<header><h1><small>${title}</small> ${vessel}</h1><p class="quiet">${subtitle}</p></header>
<main>
<div class="outcome ${outcome.line.verdict}">${line(outcome.line)}<p>${outcome.summary}</p><div class="counts">${outcome.counts.map(line)}</div></div>
${opening.map((each) => block(each, 'h2'))}
<nav aria-label="Contents"><h2 class="heading">Contents</h2><ol>${contents}</ol></nav>
${sections.map(section)}
</main>
<footer>${footer}</footer>
</body>
</html>
`.source;
}
