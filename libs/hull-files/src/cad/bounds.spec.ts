import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import {
  existsSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  truncateSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { MESHING_CHANNEL } from '@riverworthy/input';
import { boxFaces, stepFile } from '../../test/cad';
import { readFile } from '../../test/shapes';
import { HULL_LIMITS } from '../limits';
import { runIsolated } from './isolated';
import { MESHING_METHOD } from './read-cad';

const usual = { ...process.env };
let folder;
beforeEach(() => (folder = process.env.RIVERWORTHY_MESH_CACHE = mkdtempSync(join(tmpdir(), 'meshes-'))));
afterEach(() => {
  rmSync(folder, { recursive: true });
  process.env = { ...usual };
});

describe('the thread that meshes', () => {
  it('is stopped when its time is up', async () => {
    process.env.RIVERWORTHY_CAD_SECONDS = '1';
    const endless = () => {
      for (;;);
    };
    await expect(runIsolated('rhino3dm', endless, {})).rejects.toThrow('not read in 1 s');
  });

  it("is stopped when the library's memory outgrows its bound", async () => {
    process.env.RIVERWORTHY_CAD_MEMORY_MB = '64';
    const greedy = (rhino) => new rhino.Mesh().vertices().setCount(20_000_000);
    await expect(runIsolated('rhino3dm', greedy, {})).rejects.toThrow('more than 64 MiB');
  });

  it('is stopped when its JavaScript does', async () => {
    process.env.RIVERWORTHY_CAD_MEMORY_MB = '64';
    const greedy = () => {
      for (const kept = []; ;) kept.push(new Array(10_000).fill(0.5));
    };
    await expect(runIsolated('rhino3dm', greedy, {})).rejects.toThrow('more than 64 MiB');
  });
});

describe('the cache', () => {
  const [content, other] = ['a', 'b'].map((text) => Buffer.from(text));
  const make = jest.fn(async () => ({ bodies: [{ surface: { positions: Float64Array.of(1.5, 2, 3) } }] }));
  /** As a new process has it. */
  const fresh = () => {
    jest.resetModules();
    return jest.requireActual('./mesh-cache').cachedModel;
  };
  beforeEach(() => make.mockClear());

  it('meshes once for all who ask, also in a later process, and again for other content or another method', async () => {
    const cached = fresh();
    await Promise.all([cached(content, '1', make), cached(content, '1', make)]);
    const { bodies } = await fresh()(content, '1', make);
    expect([...bodies[0].surface.positions]).toEqual([1.5, 2, 3]);
    expect(make).toHaveBeenCalledTimes(1);
    await Promise.all([cached(other, '1', make), cached(content, '2', make)]);
    expect(make).toHaveBeenCalledTimes(3);
  });

  it('does not trust a file that has changed', async () => {
    await fresh()(content, '1', make);
    const path = join(folder, readdirSync(folder)[0]);
    writeFileSync(
      path,
      readFileSync(path)
        .map((byte) => (byte === 0xf8 ? 0xf4 : byte))
        .fill(0, 0, 1),
    );
    expect((await fresh()(content, '1', make)).bodies[0].surface.positions[0]).toBe(1.5);
    expect(make).toHaveBeenCalledTimes(2);
  });

  it('does without a folder that cannot be written', async () => {
    writeFileSync(join(folder, 'file'), '');
    process.env.RIVERWORTHY_MESH_CACHE = join(folder, 'file', 'meshes');
    expect((await fresh()(content, '1', make)).bodies).toHaveLength(1);
  });

  it('drops the meshes used longest ago, and no file of another', async () => {
    const [old, foreign] = [`${'0'.repeat(64)}.mesh`, 'notes.txt'].map((name) => join(folder, name));
    for (const path of [old, foreign]) {
      writeFileSync(path, '');
      truncateSync(path, HULL_LIMITS.cad.cacheBytes);
      utimesSync(path, 1000, 1000);
    }
    await fresh()(content, '1', make);
    expect([existsSync(old), existsSync(foreign), readdirSync(folder).length]).toEqual([false, true, 2]);
  });

  it('is keyed by the versions of the libraries that are installed', () => {
    const { dependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
    for (const name of ['occt-import-js', 'rhino3dm'])
      expect(MESHING_METHOD).toContain(`${name} ${dependencies[name]}`);
  });
});

it('tells of meshing, which a file with the same content is spared', async () => {
  const told = [];
  const listen = (progress) => told.push(progress);
  subscribe(MESHING_CHANNEL, listen);
  for (const name of ['a.stp', 'b.stp']) await readFile(name, stepFile([{ faces: boxFaces() }]));
  unsubscribe(MESHING_CHANNEL, listen);
  expect([told[0], told.at(-1)]).toMatchObject([
    { file: 'a.stp', seconds: 0, isDone: false },
    { file: 'a.stp', isDone: true },
  ]);
});
