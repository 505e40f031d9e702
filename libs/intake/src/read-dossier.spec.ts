import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { HEAD, SIGNED, load, read, refusal, signed, vessel } from '../test/read';
import { loadDossier } from './read-dossier';

const zones = (typed) => HEAD.replace('[2]', typed);

describe('input as people type it', () => {
  test.each([
    ['[RS 3,5]', ['RS 3,5']],
    ['[RS 3, 5]', ['RS 3,5']],
    ['[1,2,RS 2,0, rs3.5]', ['1', '2', 'RS 2,0', 'RS 3,5']],
    ['[2,3]', ['2', '3']],
    ['[RS 2, 3]', ['RS 2,0', '3']],
    ['2', ['2']],
    ['"Zone 2, RS-4,5"', ['2', 'RS 4,5']],
    ['[Restricted, 3.0]', ['restricted', '3']],
  ])('zones: %s', async (typed, expected) => {
    expect((await read(zones(typed))).navigation.zones).toEqual(expected);
  });

  test.each(['[RS 35]', '[RS 2,3]', '[4]', '[-2]', '[2.3]'])('refuses the zones %s', async (typed) => {
    expect(await refusal(zones(typed))).toEqual([
      expect.stringContaining('Expected one of 1; 2; 3; restricted; RS 2,0'),
    ]);
  });

  test.each([
    ['eni: 02330490', { eni: '02330490' }],
    ['eni: 2330490', { eni: '2330490' }],
    ['draught: 2,5', { draught: 2.5 }],
    ['draught: "2.5"', { draught: 2.5 }],
    ['draught: 2.50 m', { draught: 2.5 }],
    ['draught: 1.250', { draught: 1.25 }],
    ['length: 010', { length: 10 }],
    ['deadweight: 1 234,5', { deadweight: 1234.5 }],
    ['blockCoefficient: 85.3 %', { blockCoefficient: 0.853 }],
    ['selfPropelled: No', { selfPropelled: false }],
    ['hullMaterial: STEEL', { hullMaterial: 'steel' }],
    ['superstructures: none', { superstructures: [] }],
    ['superstructures: [{ length: 12,5, height: 2 }]', { superstructures: [{ length: 12.5, height: 2 }] }],
    ['superstructures:', {}],
    ['draught: ~', {}],
  ])('%s', async (line, expected) => {
    expect((await read(vessel(line))).vessel).toEqual({ name: 'Test', type: 'tug', ...expected });
  });

  test.each([
    ['[25,2, 0, 2,75]', [25.2, 0, 2.75]],
    ['[25,0,2]', [25, 0, 2]],
    ['[25,2; -1; 2,75]', [25.2, -1, 2.75]],
    ['25.2 0 2.75', [25.2, 0, 2.75]],
  ])('cog: %s', async (typed, cog) => {
    expect((await read(`${HEAD}loading:\n  lightship:\n    cog: ${typed}`)).loading.lightship.cog).toEqual(
      cog,
    );
  });

  test.each(['10–1.1.2', '8-1.2', '§ 10 - 1,1,2.'])('the provision %s', async (typed) => {
    expect((await read(`${HEAD}attestations:\n  ${typed}: ${SIGNED}`)).attestations).toEqual({
      '10-1.1.2': signed,
    });
  });

  it('reads a Cyrillic В, and joins records on one provision', async () => {
    const { attestations } = await read(
      `${HEAD}attestations:\n  20В-6.3.1: ${SIGNED}\n  20b-6.3.1: ${SIGNED.replace('2025-01-15', '3.2.2025')}`,
    );
    expect(attestations).toEqual({ '20B-6.3.1': [signed, { ...signed, date: '2025-02-03' }] });
  });

  it('follows aliases and merges', async () => {
    const { attestations } = await read(
      `${HEAD}attestations:\n  10-1.1.2: &s ${SIGNED}\n  10-1.5.3: { met: no, <<: *s }`,
    );
    expect(attestations['10-1.5.3']).toEqual({ ...signed, met: false });
  });

  it('takes a group of blanks as not stated', async () => {
    expect((await read(`${HEAD}hull:\n  box:\n    length:\n    depth:\n`)).hull).toEqual({});
  });

  it('reads JSON in UTF-16 with a $schema', async () => {
    const json = {
      $schema: 'x',
      format: 1,
      vessel: { name: 'Волга', type: 'tug' },
      navigation: { zones: [2] },
    };
    expect(
      (await read(Buffer.from(`\uFEFF${JSON.stringify(json, null, '\t')}`, 'utf16le'))).vessel.name,
    ).toBe('Волга');
  });

  it('takes the numbers of JSON as JSON has them', async () => {
    const json =
      '{"format":1,"vessel":{"name":"2,5","type":"tug","draught":1.125},"navigation":{"zones":["2"]},"systems":{"radars":[{"name":"R","rangeScalesKm":[1,2, 4]}]}}';
    expect(await read(json)).toMatchObject({
      vessel: { draught: 1.125 },
      systems: { radars: [{ rangeScalesKm: [1, 2, 4] }] },
    });
  });

  it('does not guess at the commas of a list of any length', async () => {
    const scales = (typed) => `${HEAD}systems:\n  radars:\n    - name: R\n      rangeScalesKm: ${typed}`;
    expect(await refusal(scales('[1,6, 2]'))).toEqual([expect.stringContaining('may be decimal commas')]);
    expect((await read(scales('[1,6; 2]'))).systems.radars[0].rangeScalesKm).toEqual([1.6, 2]);
  });

  it('minds an unclear code page only outside comments', async () => {
    const latin1 = (text) => Buffer.from(text, 'latin1');
    const named = HEAD.replace('Test', 'Lumière');
    expect((await read(latin1(`# Lumière\n${HEAD}`))).vessel.name).toBe('Test');
    expect(await refusal(latin1(named))).toEqual([
      expect.stringMatching(/^d.yaml:2: .*"Lumière" in windows-1252, "Lumičre".*# encoding/),
    ]);
    expect((await read(latin1(`# encoding: cp1252\n${named}`))).vessel.name).toBe('Lumière');
  });
});

describe('bad input', () => {
  it('reports every problem at once, in order, with file, line and path', async () => {
    const text = `${vessel('draft: 2', 'length: -5', 'breadth: wide', 'hullMaterial: stel', 'depth: 2', 'draught: 2.1', 'depth: 3')}hull:\n  file: gone.stl\nlightship: {}`;
    expect(await refusal(text)).toEqual([
      'd.yaml:5:3: vessel.draft: Unknown key "draft". Did you mean "draught"?',
      'd.yaml:6:3: vessel.length: Expected more than 0 m, not -5',
      'd.yaml:7:3: vessel.breadth: Expected a number in m, not "wide"',
      'd.yaml:8:3: vessel.hullMaterial: Expected one of steel, aluminium, composite, wood, other, not "stel". Did you mean "steel"?',
      'd.yaml:10:3: vessel.draught: Expected no more than vessel.depth, 2 m, not 2.1',
      'd.yaml:11:3: The key "depth" is given twice, first on line 9',
      'd.yaml:15:3: hull.file: Cannot read "gone.stl". It did not come with the dossier',
      expect.stringMatching(/^d.yaml:16:1: lightship: Unknown key.*loading.lightship; check the indentation/),
    ]);
  });

  test.each([
    ...['.nan', '.inf', 'NaN', '-Infinity', '1e999', '0x10', '250 cm', 'true', '[2]'].map((typed) => [
      vessel(`draught: ${typed}`),
      /:5:3: vessel.draught: Expected a number in m/,
    ]),
    [vessel('deadweight: 1,250'), /"1,250" may mean 1.25 or 1250/],
    [vessel('draught: 2,5', 'deadweight: 1.250'), /"1.250" may mean 1.25 or 1250/],
    [vessel('length: 50', 'lengthWaterline: 60'), /no more than vessel.length/],
    [vessel('length: 50', 'breadth: 6', 'draught: 2', 'deadweight: 400000'), /only 600 m³/],
    [vessel('__proto__: { length: 5 }'), /Unknown key "__proto__"/],
    [HEAD.replace('name: Test, ', ''), /:2:1: vessel.name: Missing. Expected text/],
    [HEAD.replace('format: 1', 'format: 2'), /format: Expected 1, not "2"/],
    [
      `${HEAD}attestations:\n  10-1.1.22: ${SIGNED}`,
      /:5:3: .*Neither edition has a provision "10-1.1.22". Did you mean 10-1.1.2\?/,
    ],
    [`${HEAD}attestations:\n  10-1.1: ${SIGNED}`, /one by one, such as 10-1.1.1/],
    [
      `${HEAD}attestations:\n  10-1.1.2: { by: A, date: 01/02/2025, evidence: B }`,
      /may mean 2025-02-01 or 2025-01-02/,
    ],
    [`${HEAD}attestations:\n  10-1.1.2: { by: A, date: 2025-02-30, evidence: B }`, /a date that exists/],
    [`${HEAD}attestations:\n  10-1.1.2: { by: A, date: 2025-02-03 }`, /10-1.1.2.evidence: Missing/],
    [`${HEAD}loading: { lightship: { cog: [25,2,0,2] } }`, /a list of 3 numbers in m, not a list of 4/],
    [`${HEAD}hull: *nowhere`, /has no anchor/],
    [`${HEAD}hull: &a { box: *a }`, /has no anchor/],
    [`${HEAD}---\n${HEAD}`, /:4:1: A second document/],
    ['{\n// note\n"format": 1\n}', /:2:1: JSON has no comments/],
    ['# nothing\n', /The dossier is empty/],
    ['name,type\nA,tug', /Expected a dossier/],
    [Buffer.from([1, 0, 0, 0, 200, 0, 7]), /binary data/],
  ])('refuses %j', async (text, message) => {
    expect(await refusal(text)).toEqual([expect.stringMatching(message)]);
  });

  it('says where the syntax breaks', async () => {
    expect((await refusal(`${HEAD}hull:\n\tbox: 1`))[0]).toMatch(/^d.yaml:5:1: .*Indent with spaces/);
  });
});

describe('limits', () => {
  const laughs = Array.from(
    { length: 9 },
    (_, i) => `a${i + 1}: &a${i + 1} [${Array(9).fill(`*a${i}`)}]`,
  ).join('\n');
  const chain = Array.from({ length: 40 }, (_, i) => `a${i + 1}: &a${i + 1} [*a${i}]`).join('\n');
  test.each([
    ['aliases', `a0: &a0 x\n${laughs}`, /Aliases repeat more than 200000/],
    ['nesting', `a: ${'['.repeat(100_000)}`, /nested more than 32/],
    ['nesting through aliases', `a0: &a0 x\n${chain}`, /nested more than 32/],
    ['stray brackets', `a: 1\n${']'.repeat(100_000)}`, /:2:1: Unexpected flow-seq-end/],
    ['size', Buffer.alloc(17 * 2 ** 20, ' '), /larger than 16 MiB/],
    ['a list', vessel(`superstructures: [${Array(10_001).fill('{}')}]`), /:5:20: .*at most 10000 items/],
  ])('on %s', async (_, text, message) => {
    expect(await refusal(text)).toEqual([expect.stringMatching(message)]);
  });

  it('on the problems shown', async () => {
    const lines = await refusal(vessel(`superstructures: [${Array(250).fill('{ length: x }')}]`));
    expect([lines.length, lines.at(-1)]).toEqual([201, 'd.yaml: There are at least 50 more problems']);
  });
});

describe('named files', () => {
  const folder = mkdtempSync(join(tmpdir(), 'intake-'));
  afterAll(() => rmSync(folder, { recursive: true }));

  it('come only from what was given, even when the name is a real path', async () => {
    writeFileSync(join(folder, 'real.stl'), 'solid');
    expect(await refusal(`${HEAD}hull:\n  file: ${join(folder, 'real.stl')}`)).toEqual([
      expect.stringContaining('did not come with the dossier'),
    ]);
    expect([...(await load(`${HEAD}hull: { file: h.stl }`, { 'h.stl': 'solid' })).files.keys()]).toEqual([
      'h.stl',
    ]);
  });

  it('are looked for beside a dossier on disk', async () => {
    writeFileSync(join(folder, 'hull.stl'), 'solid');
    writeFileSync(join(folder, 'good.yaml'), `${HEAD}hull:\n  file: .\\hull.stl`);
    writeFileSync(join(folder, 'bad.yaml'), `${HEAD}hull:\n  file: hul.stl`);
    expect((await loadDossier(join(folder, 'good.yaml'))).files.get('.\\hull.stl')).toEqual(
      Buffer.from('solid'),
    );
    await expect(loadDossier(join(folder, 'bad.yaml'))).rejects.toThrow(
      /:5:3: hull.file: .*Did you mean "hull.stl"/,
    );
    await expect(loadDossier(join(folder, 'absent'))).rejects.toThrow(/absent: There is no such file/);
    await expect(loadDossier(folder)).rejects.toThrow(/not a folder/);
  });
});

it.each([
  ['// From the yard\n{ "format": 1 }', 1],
  ['/* From\nthe yard */\n{ "format": 1 }', 1],
  ['{\n  "format": 1, // as ever\n  "vessel": {}\n}', 2],
  ['{\n  "vessel": { "name": "A // B" },\n  "format": 1 /* as ever */\n}', 3],
])('names a comment in JSON %#', async (text, line) =>
  expect(await refusal(text)).toEqual([expect.stringMatching(`^d.yaml:${line}:.*JSON has no comments`)]),
);
