import { strToU8, zipSync } from 'fflate';

const relation = (id, type, target) => `<Relationship Id="${id}" Type="x/${type}" Target="${target}"/>`;

/** A workbook laid out as Excel saves one, with shared strings and number formats. */
export function workbook(rows, { properties = '', level = 6 } = {}) {
  const parts = {
    'xl/workbook.xml': `<workbook>${properties}<sheets><sheet name="Old" state="hidden" r:id="a"/><sheet name="Data" r:id="b"/></sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${relation('a', 'worksheet', 'old.xml')}${relation('b', 'worksheet', '/xl/data.xml')}${relation('c', 'sharedStrings', 'text.xml')}${relation('d', 'styles', 'styles.xml')}</Relationships>`,
    'xl/old.xml': '<worksheet><row><c><v>1</v></c></row></worksheet>',
    'xl/data.xml': `<x:worksheet><x:sheetData>${rows}</x:sheetData></x:worksheet>`,
    'xl/text.xml':
      '<sst><si><t>Bow &amp; stern</t></si><si><r><t>Fu</t></r><r><t>el</t></r><rPh><t>x</t></rPh></si></sst>',
    'xl/styles.xml': `<styleSheet><numFmts><numFmt numFmtId="164" formatCode="00000000"/><numFmt numFmtId="165" formatCode="0.0 &quot;deg&quot;"/><numFmt numFmtId="166" formatCode="dd\\.mm\\.yyyy"/></numFmts><cellStyleXfs><xf numFmtId="14"/></cellStyleXfs><cellXfs>${[0, 14, 9, 164, 165, 166].map((id) => `<xf numFmtId="${id}"/>`).join('')}</cellXfs></styleSheet>`,
  };
  return zipSync(Object.fromEntries(Object.entries(parts).map(([path, xml]) => [path, strToU8(xml)])), {
    level,
  });
}

/** Rows for `workbook`. A cell is a number, a text, or its own XML. */
export const sheetRows = (rows) => {
  const xml = (cell) =>
    typeof cell === 'number'
      ? `<c><v>${cell}</v></c>`
      : cell.startsWith('<')
        ? cell
        : `<c t="inlineStr"><is><t>${cell}</t></is></c>`;
  return rows.map((cells) => `<row>${cells.map(xml).join('')}</row>`).join('');
};
