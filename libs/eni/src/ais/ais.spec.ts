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
