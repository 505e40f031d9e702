import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onEachAdapter } from '@riverworthy/storage/testing';
import { Api } from './test/api';
import { SAMPLE_BACKUP, sampleOf } from './test/format-1';
import { answerChecker } from './test/openapi';
import { runCommand } from './test/run-command';
import { boxStl, tug } from './test/small-dossiers';
import { useSystem } from './test/system';

const { ids, tokens, answers } = sampleOf('answers');

const folder = mkdtempSync(join(tmpdir(), 'riverworthy-backup-'));
const [embedded, backup] = [join(folder, 'embedded'), join(folder, 'backup.jsonl.gz')];

async function run(...args: string[]) {
  const { code, stdout, stderr } = await runCommand([...args, '--json']);
  if (code !== 0) throw new Error(`Exit ${code}: ${stderr}`);
  return JSON.parse(stdout).collections;
}

let imported: object;
beforeAll(async () => {
  imported = await run('import', SAMPLE_BACKUP, '--data-dir', embedded);
  await run('export', backup, '--data-dir', embedded);
});
afterAll(() => rmSync(folder, { recursive: true }));

test.each([
  [['export', backup, '--data-dir', embedded], 'Give --force'],
  [['export', join(folder, 'none', 'backup'), '--data-dir', embedded], 'Cannot be written'],
  [['export', join(folder, 'new'), '--data-dir', join(folder, 'mistyped')], 'holds no installation'],
  [['import', backup, '--data-dir', embedded], 'not empty'],
])('refusal %# is bad input with its cause', (args, cause) =>
  expect(run(...args)).rejects.toThrow(new RegExp(`Exit 2: .*${cause}`)),
);

onEachAdapter((newDatabase) => {
  let moved: object;
  const system = useSystem(() => {
    const mongodbUrl = newDatabase();
    const prepare = async (dataDir: string) =>
      (moved = await run(
        'import',
        backup,
        ...(mongodbUrl ? ['--mongodb-url', mongodbUrl] : ['--data-dir', dataDir]),
      ));
    return { services: ['anchoring-mooring', 'vessel-identification'], mongodbUrl, prepare };
  });

  test('the sample of format 1, moved here, answers as it did and as the OpenAPI document says', async () => {
    expect(moved).toEqual(imported);
    const misfits = await answerChecker(system.admin);
    for (const [path, body] of Object.entries(answers)) {
      const answer = await system.admin.get(path);
      expect({ [path]: answer.body }).toMatchObject({ [path]: body });
      expect(misfits('GET', path, answer)).toEqual([]);
    }
    const path = `/v1/assessments/${ids.latest}`;
    expect((await system.admin.get(`${path}/files/box.stl`)).body).toBe(boxStl());
    expect((await system.admin.get(`${path}/hull`)).body.triangles).toHaveLength(36);
    expect((await system.admin.get(`/v1/assessments/${ids.ferry}/report?format=html`)).body).toContain(
      'Box ferry',
    );
  });

  test("a page of compliant vessels is full, though newer passes are one service's alone", async () => {
    const listed = async () =>
      (await system.admin.get('/v1/assessments?outcome=compliant&limit=1')).body.items;
    const before = await listed();
    await system.run('floating-equipment');
    expect((await system.admin.assess(tug(), '?only=floating-equipment')).outcome).toBe('compliant');
    expect([before.length, await listed()]).toEqual([1, before]);
  });

  test('its tokens are still known, and work goes on from where it stood', async () => {
    const me = async (token: string) => JSON.stringify((await new Api(system.url, token).get('/v1/me')).body);
    expect(await me(tokens.revoked)).toContain('was revoked');
    expect(await me(tokens.surveyor)).toMatch(/Example surveyor|expired at/);

    const { admin } = system;
    const withdraw = [{ kind: 'attestation', provision: '10-1.5.3' }];
    const next = await admin.post(`/v1/assessments/${ids.latest}/records`, { withdraw });
    const { state, revision, findings } = await admin.ended(next.body.id);
    expect({ state, revision }).toEqual({ state: 'done', revision: 3 });
    expect(findings.filter(({ basis }) => basis)).toMatchObject([
      { provision: '10-1.4.5', verdict: 'pass', basis: { kind: 'decision', evidence: 'Minutes 4' } },
    ]);
    const particulars = { name: 'Newcomer', type: 'tug', lengthOverall: 31, breadthOverall: 9 };
    const assigned = await admin.post('/v1/register/vessels', { particulars });
    expect(assigned.body.eni).toBe('04000003');
    expect((await answerChecker(admin))('POST', '/v1/register/vessels', assigned)).toEqual([]);
  });
});
