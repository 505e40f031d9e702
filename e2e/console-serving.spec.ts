import { Api } from './test/api';
import { inBrowser } from './test/browser';
import { useOidcProvider } from './test/oidc';
import { tug } from './test/small-dossiers';
import { useSystem } from './test/system';

const provider = useOidcProvider();
const system = useSystem(() => ({ services: ['anchoring-mooring'], env: provider.env }));

describe("the console's files", () => {
  const browse = (path: string) => new Api(system.url).call('GET', path, undefined, { accept: 'text/html' });

  it('are one page at every address, under a policy that allows nothing inline or from outside', async () => {
    const [home, deep] = [await browse('/'), await browse('/assessments/12/figures/3?case=a')];
    expect([home.status, deep.status, deep.body]).toEqual([200, 200, home.body]);
    const policy = String(home.headers.get('content-security-policy')).replace(
      new URL(provider.issuer).origin,
      '',
    );
    expect(policy).toContain("default-src 'self'");
    expect(policy).not.toMatch(/unsafe|http|data:|\*/);
    const { status, headers } = await browse(String(/\/assets\/[\w-]+\.js/.exec(home.body)));
    expect([status, headers.get('content-encoding')]).toEqual([200, 'gzip']);
    expect(headers.get('cache-control')).toContain('immutable');
  });

  it.each([
    ['/v1/nothing', 401],
    ['/health/nothing', 404],
    ['/assets/gone.js', 404],
    ['/assets/..%2F..%2Fcli%2Fmain.js', 404],
  ])('do not answer for %s', async (path, status) => {
    expect((await browse(path)).body).toMatchObject({ status });
  });
});

describe('reports', () => {
  it('warn of letters that no font has', async () => {
    const { id } = await system.admin.assess(tug('Otter \u0378'), '?only=anchoring-mooring');
    const { headers } = await system.admin.get(`/v1/assessments/${id}/report`);
    expect(headers.get('riverworthy-warning')).toContain('U+0378');
  });

  let report: string;
  beforeAll(async () => {
    report = `/v1/assessments/${(await system.admin.assess(tug('Выдра / Å'), '?only=anchoring-mooring')).id}/report`;
  });

  it('are PDF unless stated, and named after the vessel', async () => {
    const [{ bytes, headers }, twin] = await Promise.all([
      system.admin.get(report),
      system.admin.get(report),
    ]);
    expect([headers.get('content-type'), twin.status]).toEqual(['application/pdf', 200]);
    expect(decodeURIComponent(String(headers.get('content-disposition')))).toMatch(
      /^attachment.*Выдра-Å-revision-1\.pdf$/,
    );
    expect(bytes.toString('latin1')).toMatch(/^%PDF-[^]+%%EOF\s*$/);
  });

  it.each([
    ['html', /^<!doctype html>/i],
    ['xlsx', /^PK/],
    ['csv', /10-1\.2\.1/],
  ])('come as %s', async (format, content) => {
    expect((await system.admin.get(`${report}?format=${format}`)).body).toMatch(content);
  });

  it('are refused in other formats, to other organisations, and before there is a result', async () => {
    const outsider = await system.signIn('Example viewer', ['viewer'], 'other');
    const waiting = await system.admin.submit(tug(), '?only=ship-systems');
    expect((await system.admin.get(`${report}?format=docx`)).status).toBe(400);
    expect((await outsider.get(report)).status).toBe(404);
    expect((await system.admin.get(`/v1/assessments/${waiting}/report`)).status).toBe(409);
  });
});

inBrowser("signing in at the organisation's provider", (open) => {
  async function signInAs(account: string) {
    const user = await open(`${system.url}/rules?chapter=17`, [new URL(provider.issuer).origin]);
    await user.press('Sign in with your organisation');
    await user.press(account);
    return user;
  }

  it('comes back to the view asked for, and lasts over a reload', async () => {
    const user = await signInAs('Example surveyor');
    await user.role('heading', 'Rules').waitFor();
    expect(user.page.url()).toBe(`${system.url}/rules?chapter=17`);
    await user.page.reload();
    await user.sees('Example surveyor');
    await user.press('Sign out');
    await user.role('button', 'Sign in with your organisation').waitFor();
    expect(await user.page.evaluate('JSON.stringify(sessionStorage)')).not.toContain('access_token');
  });

  it('tells an account without a role why it sees nothing', async () => {
    const user = await signInAs('Example visitor');
    expect(await user.page.getByRole('alert').innerText()).toContain('grants no role');
  });
});
