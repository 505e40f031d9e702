import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { runCommand } from './test/run-command';

// A barge of 40 × 8 × 3 m in millimetres, without a deck.
const BARGE = `${[0, 3000].flatMap((z) => ['0 -4000', '40000 -4000', '40000 4000', '0 4000'].map((xy) => `v ${xy} ${z}`)).join('\n')}
f 1 4 3 2
f 1 2 6 5
f 2 3 7 6
f 3 4 8 7
f 4 1 5 8
`;

const dossier = (hull) => ({
  format: 1,
  vessel: { name: 'Barge', type: 'barge', length: 40, breadth: 8, depth: 3 },
  navigation: { zones: ['3'] },
  hull: { file: 'barge.obj', ...hull },
});

let folder;
const check = (file, ...options) => runCommand(['hull', 'check', join(folder, file), ...options]);

beforeAll(async () => {
  folder = await mkdtemp(join(tmpdir(), 'riverworthy-hull-'));
  await writeFile(join(folder, 'barge.obj'), BARGE);
  await writeFile(join(folder, 'no-unit.json'), JSON.stringify(dossier({})));
  await writeFile(join(folder, 'in-mm.json'), JSON.stringify(dossier({ unit: 'mm' })));
});
afterAll(() => rm(folder, { recursive: true }));

describe('hull check', () => {
  it('reports the hull of a dossier as JSON', async () => {
    const { code, stdout } = await check('in-mm.json', '--json');
    expect(code).toBe(0);
    expect(JSON.parse(stdout)).toMatchObject({
      format: 'obj',
      unit: 'mm',
      length: 40,
      breadth: 8,
      height: 3,
      volume: expect.closeTo(960),
      repairs: [{ kind: 'open-deck' }],
    });
  });

  it('lists the repairs and draws the body plan', async () => {
    const svg = join(folder, 'plan.svg');
    const { stdout } = await check('barge.obj', '--unit', 'mm', '--svg', svg);
    expect(stdout).toContain('- Closed the open deck at the sheer, z = 3 m');
    // The section is a rectangle: a top edge, and then two sides with nothing between.
    expect(stdout).toMatch(/Body plan.*\n⡏⠉+⢹\n⡇ +⢸\n/);
    expect(await readFile(svg, 'utf8')).toMatch(/^<svg .*Body plan of barge\.obj.*Bow, x = 40/);
  });

  it('names a likely unit, and takes it as an option', async () => {
    expect(await check('no-unit.json')).toMatchObject({
      code: 2,
      stdout: '',
      stderr: expect.stringMatching(/vessel\.length 40 m.*--unit mm/),
    });
    expect((await check('no-unit.json', '--unit', 'mm')).code).toBe(0);
  });

  it('refuses axes that name one direction twice', async () => {
    expect(await check('barge.obj', '--axes', 'forward,aft,up')).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('port or starboard'),
    });
  });
});
