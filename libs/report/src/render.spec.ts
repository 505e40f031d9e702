import { ANNEXES, MARKUP, damage, withText } from '@riverworthy/figures/testing';
import { readGrid } from '@riverworthy/tables';
import { READING, VESSEL, assessment, finding, findings } from '../test/assessment';
import { pagesOf } from '../test/read-pdf';
import { renderReport } from './render';

const annexes = [...ANNEXES.filter(({ kind }) => kind !== 'damage-cases'), damage(14)];
const htmlOf = async (data) => new TextDecoder().decode((await renderReport(data, 'html')).content);
const pdfOf = async (data) => pagesOf((await renderReport(data, 'pdf')).content);

const ENTITIES = { amp: '&', lt: '<', gt: '>', quot: '"', '#39': "'" };
// Where lines break and cells end differs between the formats, so texts are compared without spaces.
const squeezed = (text) => text.replace(/\s/g, '');
const TEXT_OF = {
  html: async (data) =>
    squeezed(
      (await htmlOf(data))
        .replace(/<head>.*<\/head>|<[^>]*>/gs, '')
        .replace(/&(#?\w+);/g, (_, name) => ENTITIES[name]),
    ),
  pdf: async (data) => squeezed((await pdfOf(data)).join('')),
};

describe.each(['html', 'pdf'])('the %s report', (format) => {
  const textOf = TEXT_OF[format];
  const full = assessment({ annexes });
  let text;
  beforeAll(async () => (text = await textOf(full)));

  it.each([
    ['a Cyrillic and accented name', VESSEL],
    ['Cyrillic inside a figure', 'Downflooding at Люк № 2: 30.4°'],
    ['the particulars', 'ENI 04801230'],
    ['the scope', full.scope],
    ['the edition', 'Chapter 20B as of 2011'],
    ['a shortfall that is no tie', '≤ 12° 12.00004° −0.00004° ✗ Fail'],
    ['the working', 'P = c × T × √(B × L / 8) = 45 × 1.5 × √(8 × 48 / 8) = 467.654 kg'],
    ['a field to add', 'accommodation.passengerRooms[12].exits[0].clearWidthBetweenHandrails'],
    ['a certificate entry', 'Greatest number of passengers at most 250'],
    ['that entries are provisional', 'The outcome is non-compliant, so these entries are provisional.'],
    ['a derogation', '15-1.4 Example authority, 2025-02-01 Letter 7/2025'],
    ['an attestation', 'A1 Example surveyor 2025-03-14 Survey report 25/114, Děčín'],
    ['why a rule does not apply', 'The vessel is not floating equipment. 17-7.1'],
    ['the levers at round angles', 'GZ (m) 0.000 0.250 0.433 0.500 0.433 0.250 0.000'],
    ['the worst damage case', '8 starboard 3 start-of-voyage final Heel at equilibrium lost ✗ Fail'],
    ['a hull repair', 'Bottom B4, frames 21–26 3.2 3.6'],
    ['the hashes', `${full.dossierHash} корпус.stl ${full.files['корпус.stl']}`],
    ['the version', 'Riverworthy 1.0.0'],
    ['a signature block', 'Checked by Name Organisation Place and date Signature'],
  ])('gives %s', (_, words) => expect(text).toContain(squeezed(words)));

  it('gives a reading once, and cites it from its findings', () => {
    expect(text.split(squeezed(READING))).toHaveLength(2);
    expect(text).toContain(squeezed('See reading R1.'));
  });

  it('has every failure before the first pass', () => {
    const opening = text.slice(0, text.indexOf(squeezed('Chapter 10: Anchors')));
    expect(opening.match(/✗Fail(?!3)/g)).toHaveLength(3);
    expect(opening).not.toMatch(/✓Pass(?!43)/);
  });

  it("keeps users' markup as text", async () => {
    const marked = await textOf(withText(assessment({ annexes, findings: findings(14) }), MARKUP));
    for (const words of [VESSEL, 'Example authority', 'Total muster area', 'Plates to renew', '467.654 kg'])
      expect(marked).toContain(squeezed(`${words} ${MARKUP}`));
  });

  it('tells apart the findings of a rule whose title names all their quantities', async () => {
    const rooms = ['engineRooms', 'steeringRooms'].map((quantity) =>
      finding({ title: 'Lighting of engine rooms and steering rooms', quantity }),
    );
    expect(await textOf(assessment({ findings: rooms, annexes: [] }))).toMatch(/Enginerooms.*Steeringrooms/);
  });

  it('prints shared steps once, and says once that a finding is waived', async () => {
    const working = ['Mp', 'Mw', 'Mcf', 'h', 'Heel'].map((formula) => ({ formula, result: '7 kN·m' }));
    const basis = {
      kind: 'derogation',
      under: '15-14.4',
      by: 'Example authority',
      date: '2025-02-01',
      evidence: 'Letter',
    };
    const waived = { provision: '15-9.6', verdict: 'waived', note: 'Kept.', basis };
    const both = await textOf(
      assessment({ findings: [finding({ working }), finding({ working, ...waived })], annexes: [] }),
    );
    expect(both.match(/Mw=7/g)).toHaveLength(1);
    expect(both).toMatch(/W1Mp=7.*StepsW1toW3,asunder15-3\.3\(v\)(\(page2\))?h=7/);
    expect(both.match(/Waivedunder/g)).toHaveLength(1);
    expect(both).toContain('Kept.');
  });

  it('names the rules that could not be applied', async () => {
    const sections = [{ service: 'hull-stability', state: 'failed', reason: 'The worker ran out of memory' }];
    const failed = await textOf(
      assessment({ outcome: 'incomplete', sections, findings: [], entries: [], annexes: [] }),
    );
    expect(failed).toContain(squeezed('Hull and stability The worker ran out of memory'));
    expect(failed).not.toContain(squeezed('none is open'));
  });

  it('does not call the vessel compliant on one service alone', async () => {
    const sections = [{ service: 'anchoring-mooring', state: 'done' }];
    const part = await textOf(assessment({ sections, findings: [finding({})], annexes: [] }));
    expect(part).toContain(squeezed('Compliant in the part assessed'));
    expect(part).toContain(squeezed('is: compliant in the part assessed.'));
    expect(part).toContain(squeezed('Some rules were not applied, so these entries are provisional.'));
  });
});

describe('the HTML page', () => {
  it('refers to nothing outside itself', async () => {
    const html = await htmlOf(assessment({ annexes }));
    expect(html).toContain('<svg');
    expect(html).not.toMatch(/<script|<link|src=|url\(|@import|href="(?!#)/);
  });

  it('holds all of 5,000 findings', async () => {
    const many = findings(5000);
    const html = await htmlOf(assessment({ findings: many, annexes: [] }));
    expect(html.match(/> Pass</g)).toHaveLength(many.filter(({ verdict }) => verdict === 'pass').length);
  });
});

describe('the PDF', () => {
  it('sets 600 findings on at most 24 numbered pages, each with the outcome', async () => {
    const pages = await pdfOf(assessment({ findings: findings(600), annexes: [] }));
    expect(pages.length).toBeLessThanOrEqual(24);
    pages.forEach((page, i) => {
      expect(page).toContain(`Page ${i + 1} of ${pages.length}`);
      expect(page).toContain('Non-compliant');
    });
  });

  it('carries a working longer than a page on to the next', async () => {
    const working = Array.from({ length: 150 }, (_, i) => ({ formula: `Tank ${i}`, result: '1 t' }));
    const pages = await pdfOf(assessment({ findings: [finding({ working })], annexes: [] }));
    expect(pages.findIndex((page) => page.includes('Tank 149 ='))).toBeGreaterThan(
      pages.findIndex((page) => page.includes('Tank 0 =')),
    );
  });

  it('leaves no total alone on a page, and parts no short table', async () => {
    const loading = (length, i) => ({
      kind: 'table',
      topic: 'loading',
      title: `Loading ${i}`,
      columns: [{ key: 'item', label: 'Item' }],
      rows: [...Array.from({ length }, (_, k) => ({ item: `Tank ${i}.${k};` })), { item: `Total ${i};` }],
    });
    const lengths = [9, 9, 9, 9, 9, 9, 9, 9, 52, 53, 54, 55, 56];
    const pages = await pdfOf(assessment({ findings: [], annexes: lengths.map(loading) }));
    const pageOf = (words) => pages.findIndex((page) => page.includes(words));
    lengths.forEach((length, i) => {
      expect(pageOf(`Total ${i};`)).toBeGreaterThan(0);
      expect(pageOf(`Total ${i};`)).toBe(pageOf(`Tank ${i}.${length < 14 ? 0 : length - 1};`));
    });
  });

  it('is the same file each time, without the entry that Poppler warns of', async () => {
    const render = async () => Buffer.from((await renderReport(assessment({ annexes: [] }), 'pdf')).content);
    const pdf = await render();
    expect(pdf.equals(await render())).toBe(true);
    expect(pdf.includes('/Suspects')).toBe(false);
  });
});

describe.each(['xlsx', 'csv'])('findings as %s', (format) => {
  it('have a row each, with numbers unrounded and formulas as text', async () => {
    const data = assessment({
      findings: [finding({ subject: '=1+1', note: `Волга, ${MARKUP}`, actual: 12.00004 }), ...findings(60)],
    });
    const { content } = await renderReport(data, format);
    const [head, first, ...rest] = (await readGrid({ name: `findings.${format}`, content })).rows.map(
      ({ cells }) => cells,
    );
    const field = (name) => String(first[head.indexOf(name)]);
    expect(['Subject', 'Note', 'Actual'].map(field)).toEqual(['=1+1', `Волга, ${MARKUP}`, '12.00004']);
    expect(rest).toHaveLength(60);
    expect(new TextDecoder().decode(content)).not.toContain(',=1+1');
  });
});

it("marks a workbook's certificate entries as provisional after a pass of one service", async () => {
  const sections = [{ service: 'anchoring-mooring', state: 'done' }];
  const { content } = await renderReport(assessment({ sections, findings: [finding({})] }), 'xlsx');
  const { rows } = await readGrid({ name: 'part.xlsx', content }, { sheet: 'Certificate entries' });
  expect(rows[1].cells).toContain('Some rules were not applied, so these entries are provisional.');
});
