import { mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { boxFaces, igesFile } from '@riverworthy/hull-files/testing';
import { formOf } from './test/api';
import { runCommand } from './test/run-command';
import { useSystem } from './test/system';

// A barge of 40 × 8 × 3 m in millimetres, drawn from amidships, without deck or transom.
const times = 1000;
const MODEL = igesFile(
  [
    { layer: 'Shell', faces: boxFaces({ x: [-20, 20], times, without: ['deck', 'aft'] }) },
    { layer: 'Deckhouse', faces: boxFaces({ x: [-10, 0], y: [-2, 2], z: [3, 5], times }) },
    { layer: 'Forepeak', faces: boxFaces({ x: [15, 20], times }), hidden: true },
  ],
  { flag: 2, unit: 'MM' },
);
const DOSSIER = {
  format: 1,
  vessel: { name: 'Barge', type: 'barge', length: 40, breadth: 8, depth: 3, draught: 2 },
  navigation: { zones: ['3'] },
  hull: {
    file: 'barge.igs',
    origin: 'aft-keel',
    exclude: ['Deckhouse'],
    compartments: [{ name: 'Peak', use: 'forepeak', file: 'barge.igs', include: ['Forepeak'] }],
  },
};

const folder = mkdtempSync(join(tmpdir(), 'riverworthy-cad-'));
const cacheIn = (name) => ({ RIVERWORTHY_MESH_CACHE: join(folder, name) });
const system = useSystem(() => ({ services: ['hull-stability'], env: cacheIn('server') }));
afterAll(() => rmSync(folder, { recursive: true }));

it('the command reads a CAD model, prints nothing but JSON, and keeps the mesh', async () => {
  const path = join(folder, 'barge.igs');
  writeFileSync(path, MODEL);
  const run = async (...args) =>
    JSON.parse((await runCommand([...args, path, '--json'], cacheIn('command'))).stdout);

  const hull = await run('hull', 'check', '--exclude', 'Deckhouse', '--exclude', 'Forepeak');
  expect(hull).toMatchObject({ format: 'iges', unit: 'mm', volume: expect.closeTo(960) });
  const { curves } = await run('gz', '--include', 'Shell', '--mass', '480', '--cog', '0,0,2', '--heel', '10');
  // Wall-sided: GZ = sin φ (GM + BM tan² φ / 2), at a draught of 1.5 m.
  const [heel, bm] = [Math.PI / 18, 8 ** 2 / (12 * 1.5)];
  expect(curves[0].points[0].gz).toBeCloseTo(
    Math.sin(heel) * (0.75 + bm - 2 + (bm * Math.tan(heel) ** 2) / 2),
    5,
  );
  expect(readdirSync(join(folder, 'command'))).toHaveLength(1);
}, 120_000);

it('the server takes the hull and a compartment from one uploaded model', async () => {
  const { admin } = system;
  const { id, state } = await admin.assess(formOf(DOSSIER, [['barge.igs', MODEL]]), '?only=hull-stability');
  expect(state).toBe('done');
  const { repairs } = (await admin.get(`/v1/assessments/${id}/hull`)).body;
  expect(repairs.map(({ kind }) => kind)).toEqual(['parts', 'parts', 'open-end', 'open-deck']);
  const [peak] = (await admin.get(`/v1/assessments/${id}/spaces`)).body.compartments;
  expect(peak.bounds.x).toEqual([expect.closeTo(35), expect.closeTo(40)]);
}, 120_000);
