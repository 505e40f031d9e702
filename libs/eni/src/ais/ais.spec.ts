import { inlandPayload, sentence } from '../../test/encode-ais';
import { sharedRows, withShared } from '../../test/shared';
import { compareBroadcast } from './compare';
import { readAisLog } from './decode';

const decoded = async (fields = {}) => (await readAisLog([sentence(inlandPayload(fields))])).vessels[0];

it('decodes every field', async () =>
  expect(
    await decoded({ eni: 'O4800001', dm: [8000, 1000], type: 8022, hazard: 4, cm: 2000, loaded: 2 }),
  ).toMatchObject({
    mmsi: '244000001',
    eni: '04800001',
    eniAsSent: 'O4800001',
    length: 800,
    breadth: 100,
    draught: 20,
    eriType: 8022,
    hazard: 'B',
    loaded: false,
  }));

it('takes zero as unknown', async () =>
  expect(await decoded({ eni: '@@@@@@@@', dm: [0, 0], type: 0 })).toMatchObject({
    ...{ eni: null, length: null, breadth: null, draught: null, eriType: null, hazard: null, loaded: null },
  }));

it('joins parts that other messages come between', async () => {
  const [a, b] = [inlandPayload(), inlandPayload({ mmsi: 211000002, eni: '04800002' })];
  const log = await readAisLog([
    sentence(a.slice(0, 9), '2,1,1'),
    sentence(b.slice(0, 20), '2,1,2'),
    sentence(a.slice(9), '2,2,1'),
    sentence(b.slice(20), '2,2,2'),
  ]);
  expect(log).toMatchObject({ vessels: [{ eni: '02300001' }, { eni: '04800002' }], faults: [] });
});

it('reads a log with time stamps, tag blocks, comments and other messages', async () => {
  const sound = sentence(inlandPayload());
  const log = await readAisLog([
    '# receiver 3',
    `2026-05-01 10:00:00 ${sound}`,
    `\\s:station,c:1777629600*5C\\${sound},r01,1777629600`,
    `"${sound}";"${sound}"`,
    sentence(inlandPayload({ fi: 55 })),
    sentence('1'.repeat(28)),
  ]);
  expect(log).toMatchObject({ vessels: [{ heard: 4 }], otherMessages: 2, faultCount: 0 });
});

it.each([
  [sentence(inlandPayload()).replace('83', '84'), /checksum/],
  [sentence(inlandPayload()).slice(0, 30), /cut short/],
  [sentence(inlandPayload().slice(0, 26)), /156 of its 168 bits/],
  [sentence(inlandPayload().slice(0, 9), '2,1,1'), /later part/],
  [sentence(inlandPayload().slice(9), '2,2,1'), /earlier part/],
])('gives no vessel for %s', async (line, reason) =>
  expect(await readAisLog(['', line])).toMatchObject({
    vessels: [],
    faults: [{ line: 2, reason: expect.stringMatching(reason) }],
  }),
);

it.each([
  [{}, []],
  [{ cm: 300, dm: [1100, 115] }, []],
  [{ cm: 301 }, [{ field: 'draught', broadcast: 3.01, registered: 3 }]],
  [{ mmsi: 244000002 }, [{ field: 'mmsi', broadcast: '244000002', registered: '244000001' }]],
  [{ dm: [1098, 114] }, [{ field: 'length', broadcast: 109.8, registered: 110 }]],
  [{ dm: [1850, 114] }, [{ field: 'length', broadcast: 185, registered: 110, mayBeConvoy: true }]],
  [{ type: 8090 }, [{ field: 'eriType', broadcast: 8090, registered: 8010, mayBeConvoy: true }]],
  [{ type: 8020 }, [{ field: 'eriType', broadcast: 8020, registered: 8010 }]],
])('compares %j with the register', async (fields, found) => {
  const held = {
    name: 'Alba',
    mmsi: '244000001',
    lengthOverall: 110,
    breadthOverall: 11.45,
    draught: 3,
    eriType: 8010,
  };
  expect(compareBroadcast(await decoded(fields), held)).toEqual(found);
});

withShared('agrees with gpsd on all 43 received sentences', async () => {
  const rows = sharedRows('inland_ais.csv');
  expect(rows).toHaveLength(43);
  const mended = { O4011970: '04011970', '8601357@': '08601357', '2320024@': '02320024' };
  for (const row of rows)
    expect((await readAisLog([row.sentence])).vessels).toMatchObject([
      {
        mmsi: row.mmsi,
        eniAsSent: row.eni_raw.replace(/@+$/, ''),
        eni: /^[0@]+$/.test(row.eni_raw) ? null : (mended[row.eni_raw] ?? row.eni_raw),
        length: +row.length_dm / 10 || null,
        breadth: +row.beam_dm / 10 || null,
        draught: +row.draught_cm / 100 || null,
        eriType: +row.eri_type,
        hazard: row.hazard === '5' ? null : +row.hazard,
        loaded: { 0: null, 1: true, 2: false }[row.loaded],
      },
    ]);
});

describe('parts that two stations send at once, under one sequence number', () => {
  const [a, b] = [inlandPayload({ mmsi: 211000001, eni: '04000001' }), inlandPayload({ eni: '02300002' })];
  const [a1, a2, b1, b2] = [a, b].flatMap((payload) => [
    sentence(payload.slice(0, 14), '2,1,3'),
    sentence(payload.slice(14), '2,2,3'),
  ]);
  const tagged = (tags, line) => `\\${tags}*00\\${line}`;
  const enisIn = async (lines) => (await readAisLog(lines)).vessels.map(({ eni }) => eni);

  it.each([
    [
      'groups',
      [
        tagged('g:1-2-77,s:a', a1),
        tagged('g:1-2-78,s:b', b1),
        tagged('g:2-2-77', a2),
        tagged('g:2-2-78', b2),
      ],
    ],
    ['sources', [tagged('s:a', a1), tagged('s:b', b1), tagged('s:a', a2), tagged('s:b', b2)]],
    ["receivers' fields", [`${a1},r01`, `${b1},r02`, `${a2},r01`, `${b2},r02`]],
  ])('are told apart by their %s', async (_, lines) =>
    expect(await enisIn(lines)).toEqual(['04000001', '02300002']),
  );

  it('are not joined when nothing tells them apart', async () => {
    const { vessels, faults } = await readAisLog([a1, b1, a2, b2]);
    expect(vessels).toEqual([]);
    expect(faults.map(({ reason }) => reason)).toEqual(
      Array(2).fill(expect.stringContaining('cannot be told')),
    );
  });

  it.each([
    ['both stations heard the same message', [b1, b1, b2, b2], ['02300002']],
    ['one station lost an end', [tagged('s:a', a1), tagged('s:a', b1), tagged('s:a', b2)], ['02300002']],
    ['an end was lost long before', [a1, ...Array(20).fill(''), b1, b2], ['02300002']],
    [
      'a beginning and an end are minutes apart',
      [tagged('c:1700000000', a1), tagged('c:1700000300', b2)],
      [],
    ],
    ['a beginning and an end are far apart', [a1, ...Array(300).fill(''), b2], []],
  ])('give what is sure when %s', async (_, lines, enis) => expect(await enisIn(lines)).toEqual(enis));
});

it.each([
  ['\\c:1700009000*56\\%', '\\c:1700000000*5F\\%'],
  ['\\s:a,c:1700009000000*00\\%', '\\c:1700000000*5F\\%'],
  ['2023-11-15 00:43:20 %', '2023-11-14 22:13:20 %'],
  ['2023-11-15T01:43:20+01:00 %', '2023-11-15T02:13:20+04:00 %'],
  ['15.11.2023 00:43:20;%', '14.11.2023 22:13:20;%'],
  ['%,r01,1700009000', '%,r01,1700000000'],
])('takes the latest broadcast by its time, as in %s', async (later, earlier) => {
  const lines = [
    [later, 280],
    [earlier, 120],
  ].map(([form, cm]) => form.replace('%', () => sentence(inlandPayload({ cm }))));
  for (const log of [lines, lines.toReversed()])
    expect((await readAisLog(log)).vessels).toMatchObject([
      { draught: 2.8, heard: 2, time: '2023-11-15T00:43:20.000Z' },
    ]);
});

it('gives a value out of range as not known, and says what was sent', async () =>
  expect(await decoded({ dm: [8191, 1001], cm: 2047, type: 16383 })).toMatchObject({
    ...{ length: null, breadth: null, draught: null, eriType: null },
    outOfRange: ['length 819.1 m', 'breadth 100.1 m', 'draught 20.47 m', 'ERI type 16383'],
  }));

it('refuses an MMSI of ten digits', async () =>
  expect(await readAisLog([sentence(inlandPayload({ mmsi: 1_044_000_001 }))])).toMatchObject({
    vessels: [],
    faults: [{ reason: expect.stringContaining('1044000001') }],
  }));
