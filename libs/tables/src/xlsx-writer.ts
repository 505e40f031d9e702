import { Zip, ZipDeflate } from 'fflate';
import { TABLE_LIMITS, columnLetters } from './cell';
import type { Sheet, SheetColumn, SheetRow } from './sheet';

const SCHEMAS = 'http://schemas.openxmlformats.org';
const MAIN = `xmlns="${SCHEMAS}/spreadsheetml/2006/main"`;
const RELATIONS = `${SCHEMAS}/officeDocument/2006/relationships`;
const CONTENT = 'application/vnd.openxmlformats-officedocument.spreadsheetml';
const PROLOGUE = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
const CHUNK_CHARACTERS = 2 ** 16;
const TEXT_FORMAT = 49;
const HEADER_STYLE = 5;
// A fixed time makes the same content give the same bytes.
const SAVED_AT = '2000-01-01T12:00:00';

const fill = (rgb: string) =>
  `<fill><patternFill patternType="solid"><fgColor rgb="${rgb}"/></patternFill></fill>`;
const style = (format: number, font: number, shade: number) =>
  `<xf numFmtId="${format}" fontId="${font}" fillId="${shade}" borderId="0" xfId="0" applyNumberFormat="1" applyFont="1" applyFill="1" applyAlignment="1"><alignment vertical="top" wrapText="1"/></xf>`;
const font = (weight: string) => `<font>${weight}<sz val="11"/><name val="Calibri"/></font>`;
const STYLES = `<styleSheet ${MAIN}><fonts count="2">${font('')}${font('<b/>')}</fonts>\
<fills count="4"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill>${fill('FFFFF8DC')}${fill('FFDCE6F1')}</fills>\
<borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>\
<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>\
<cellXfs count="6"><xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0"/>\
${style(0, 0, 0)}${style(TEXT_FORMAT, 0, 0)}${style(0, 0, 2)}${style(TEXT_FORMAT, 0, 2)}${style(TEXT_FORMAT, 1, 3)}</cellXfs>\
<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>`;

const styleOf = ({ text, input }: Partial<SheetColumn> = {}) => 1 + (text ? 1 : 0) + (input ? 2 : 0);

const escaped = (text: string): string =>
  text
    .replace(
      /_(?=x[\dA-F]{4}_)|[^\t\n -\uFFFD]/gi,
      (c) => `_x${c.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`,
    )
    .replace(/[&<>"]/g, (c) => `&#${c.charCodeAt(0)};`);

function cellXml(cell: SheetRow[number], attributes: string): string {
  if (cell === undefined || cell === null || cell === '') return `<c ${attributes}/>`;
  if (typeof cell === 'boolean') return `<c ${attributes} t="b"><v>${Number(cell)}</v></c>`;
  if (typeof cell === 'number' && Number.isFinite(cell)) return `<c ${attributes}><v>${cell}</v></c>`;
  const text = escaped(String(cell).slice(0, TABLE_LIMITS.cellCharacters));
  return `<c ${attributes} t="inlineStr"><is><t xml:space="preserve">${text}</t></is></c>`;
}

const rowXml = (row: SheetRow, line: number, styleAt: (column: number) => number): string =>
  `<row r="${line}">${row.map((cell, i) => cellXml(cell, `r="${columnLetters(i)}${line}" s="${styleAt(i)}"`)).join('')}</row>`;

function dropDowns(columns: readonly SheetColumn[]): string {
  const lists = columns.flatMap(({ choices }, i) => {
    // Excel takes a longer list for damage.
    if (!choices || choices.join(',').length > 255) return [];
    const cells = `${columnLetters(i)}2:${columnLetters(i)}${TABLE_LIMITS.rows}`;
    return `<dataValidation type="list" allowBlank="1" showErrorMessage="1" sqref="${cells}"><formula1>"${escaped(choices.join(','))}"</formula1></dataValidation>`;
  });
  return lists.length > 0
    ? `<dataValidations count="${lists.length}">${lists.join('')}</dataValidations>`
    : '';
}

async function* sheetXml({ columns, rows }: Sheet): AsyncGenerator<string> {
  const widths = columns.map(
    (column, i) =>
      `<col min="${i + 1}" max="${i + 1}" width="${column.width ?? Math.max(12, column.header.length + 4)}" customWidth="1" style="${styleOf({ text: column.text })}"/>`,
  );
  let xml = `<worksheet ${MAIN}><sheetViews><sheetView workbookViewId="0"><pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews><cols>${widths.join('')}</cols><sheetData>`;
  xml += rowXml(
    columns.map(({ header }) => header),
    1,
    () => HEADER_STYLE,
  );
  let line = 1;
  for await (const row of rows) {
    const cells = Array.from({ length: Math.max(row.length, columns.length) }, (_, i) => row[i]);
    xml += rowXml(cells, ++line, (i) => styleOf(columns[i]));
    if (xml.length < CHUNK_CHARACTERS) continue;
    yield xml;
    xml = '';
  }
  yield `${xml}</sheetData><autoFilter ref="A1:${columnLetters(columns.length - 1)}${line}"/>${dropDowns(columns)}</worksheet>`;
}

const relationships = (targets: readonly (readonly [type: string, path: string])[]) =>
  `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${targets.map(([type, path], i) => `<Relationship Id="rId${i + 1}" Type="${RELATIONS}/${type}" Target="${path}"/>`).join('')}</Relationships>`;

function parts(sheets: readonly Sheet[]): [path: string, xml: Iterable<string> | AsyncIterable<string>][] {
  const paths = sheets.map((_, i) => `worksheets/sheet${i + 1}.xml`);
  const targets = [...paths.map((path) => ['worksheet', path] as const), ['styles', 'styles.xml'] as const];
  const types = [...targets, ['sheet.main', 'workbook.xml']].map(
    ([type, path]) => `<Override PartName="/xl/${path}" ContentType="${CONTENT}.${type}+xml"/>`,
  );
  const tabs = sheets.map(
    ({ name }, i) =>
      `<sheet name="${escaped(name.replace(/[[\]:*?/\\]/g, ' ').slice(0, 31))}" sheetId="${i + 1}" r:id="rId${i + 1}"/>`,
  );
  return [
    [
      '[Content_Types].xml',
      [
        `<Types xmlns="${SCHEMAS}/package/2006/content-types"><Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/><Default Extension="xml" ContentType="application/xml"/>${types.join('')}</Types>`,
      ],
    ],
    ['_rels/.rels', [relationships([['officeDocument', 'xl/workbook.xml']])]],
    [
      'xl/workbook.xml',
      [
        `<workbook ${MAIN} xmlns:r="${RELATIONS}"><bookViews><workbookView/></bookViews><sheets>${tabs.join('')}</sheets></workbook>`,
      ],
    ],
    ['xl/_rels/workbook.xml.rels', [relationships(targets)]],
    ['xl/styles.xml', [STYLES]],
    ...sheets.map((sheet, i): [string, AsyncIterable<string>] => [`xl/${paths[i]}`, sheetXml(sheet)]),
  ];
}

export async function* workbookChunks(sheets: readonly Sheet[]): AsyncGenerator<Uint8Array> {
  const encoder = new TextEncoder();
  const ready: Uint8Array[] = [];
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    ready.push(chunk);
  });
  for (const [path, xml] of parts(sheets)) {
    const entry = Object.assign(new ZipDeflate(path, { level: 3 }), { mtime: SAVED_AT });
    zip.add(entry);
    entry.push(encoder.encode(PROLOGUE));
    for await (const piece of xml) {
      entry.push(encoder.encode(piece));
      yield* ready.splice(0);
    }
    entry.push(new Uint8Array(), true);
  }
  zip.end();
  yield* ready;
}
