import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Api } from './test/api';
import { type Visit, inBrowser } from './test/browser';
import { boxStl, tug } from './test/small-dossiers';
import { useSystem } from './test/system';

const FERRY = readFileSync(join(__dirname, 'test', 'box-ferry.yaml'), 'utf8');
const file = (name: string, content: string) => ({
  name,
  mimeType: 'text/plain',
  buffer: Buffer.from(content),
});

jest.setTimeout(180_000);

inBrowser('the console', (open) => {
  const system = useSystem();
  const signedIn = ({ token }: Api, path: string) => open(`${system.url}${path}#token=${token}`);
  let [engineer, surveyor]: Api[] = [];
  let ferry: string;

  beforeAll(async () => {
    engineer = await system.signIn('Example engineer', ['engineer']);
    surveyor = await system.signIn('Example surveyor', ['surveyor']);
    ferry = (await engineer.assess(FERRY)).id;
  });

  /** Waits for a revision's findings, and gives it as the API has it. */
  async function assessed(user: Visit, revision: number) {
    await user.sees(`· Revision ${revision} ·`);
    await user.role('region', 'Outcome').waitFor();
    return (await engineer.get(`/v1/assessments/${user.assessmentId}`)).body;
  }

  async function sign(user: Visit, evidence: string, answer?: string) {
    if (answer) await user.field(answer).check();
    await user.page.getByLabel('Evidence').fill(evidence);
    await user.press('Sign and record');
  }

  it('signs in with a token, comes back to the view asked for, and signs out', async () => {
    const user = await open(`${system.url}/rules?q=10-1.2.1`);
    await user.field('Token or sign-in link').fill('rw_wrong');
    await user.press('Sign in');
    await user.sees('You are not signed in');
    await user.isAccessible();
    await user.field('Token or sign-in link').fill(`${system.url}/#token=${engineer.token}`);
    await user.page.keyboard.press('Enter');
    await user.sees('Mass of the bow anchors');
    await user.isAccessible();
    await user.page.goto(`${system.url}/assessments/none`);
    await user.role('button', 'Try again').waitFor();
    await user.page.goto(`${system.url}/elsewhere`);
    await user.sees('Nothing is at this address');
    await user.press('Sign out');
    await user.role('button', 'Sign in').waitFor();
    expect(await user.page.evaluate('localStorage.length')).toBe(0);
  });

  it('takes a dossier from an empty form, keeps the draft, and leads from a finding to its field', async () => {
    const user = await signedIn(engineer, '/new');
    await user.role('button', 'Tug').waitFor();
    expect(user.page.url()).not.toContain('token');
    await user.isAccessible();
    await user.press('Open an empty form');
    await user.field('Name').fill('Выдра <b>');
    await user.field('Type').selectOption('Tug');
    await user.field('Length').fill('20,5');
    await user.sees('Expected a number in m, not "20,5"');
    await user.field('Length').fill('20.50');
    await user.field('Self propelled').selectOption('No');
    await user.press('Assess');
    await user.sees('1 error to mend');
    await user.isAccessible();
    await user.follow('navigation.zones');
    await user.field('2').check();

    await user.follow('Hull');
    await user.field('Choose a file for File').setInputFiles(file('box.stl', boxStl()));
    await user.sees('box.stl');
    await user.follow('Anchoring');
    await user.field('Stern anchors, what is stated').selectOption('There are none');
    const table = user.field('Read a table for Bow anchors');
    await table.setInputFiles(file('anchors.csv', 'name,massKg\nPort,heavy\n'));
    await user.sees(/anchors\.csv:2/);
    const rows = Array.from({ length: 20 }, (_, i) => `A${i + 1},100,${i === 17 ? '' : 'steel'}`);
    await table.setInputFiles(file('anchors.csv', ['name,massKg,material', ...rows].join('\n')));
    await user.sees('Rows 1 to 15 of 20');
    await user.press('Remove Bow anchors 1');
    await user.sees('Rows 1 to 15 of 19');
    await user.press('Undo');
    await user.press('More on Bow anchors 2');
    await user.isAccessible();
    await user.page.reload();
    await user.press('Assess');

    const { dossier, files } = await assessed(user, 1);
    expect(dossier.vessel).toEqual({ name: 'Выдра <b>', type: 'tug', length: 20.5, selfPropelled: false });
    expect(dossier.anchoring.sternAnchors).toEqual([]);
    expect(dossier.mooring).toEqual({});
    expect(Object.keys(files)).toEqual(['box.stl']);

    await user.field('Search the findings').fill('cast iron A18');
    // The rows move once typing pauses, and a click in that moment would miss.
    await user.page.waitForURL(/[?&]q=cast/);
    await user.page.locator('.finding-head').nth(1).waitFor({ state: 'detached' });
    await user.press(/No anchor of cast iron.*A18/);
    await user.follow('anchoring.bowAnchors[17].material');
    await user.page.locator(':focus[aria-label="Bow anchors 18, Material"]').selectOption('Cast-iron');
    await user.press('Assess');
    expect(await assessed(user, 2)).toMatchObject({ outcome: 'non-compliant', files });
    await user.follow('Revisions');
    await user.sees('Incomplete → Non-compliant');
    await user.sees('anchoring.bowAnchors[A18].material');
    await user.isAccessible();
  });

  it('reads uploaded files, and says where they are wrong', async () => {
    const user = await signedIn(engineer, '/new');
    const dossier = file('otter.json', JSON.stringify(tug('Uploaded', { hull: { file: 'hulls/box.stl' } })));
    await user.field('Choose files…').setInputFiles(dossier);
    await user.sees('It did not come with the dossier');
    await user.field('Choose files…').setInputFiles([dossier, file('box.stl', boxStl())]);
    await user.press('Assess');
    await assessed(user, 1);
    await user.follow('Hull');
    // 20 × 6 × 1.5 m, with B at half the draught.
    await user.sees('180.0 m³');
    await user.sees('10.000, 0.000, 0.750 m');
    await user.follow('Assessments');
    await user.field('Vessel name or ENI').fill('uplo');
    await user.role('link', 'Box ferry').waitFor({ state: 'detached' });
    await user.role('link', 'Uploaded').waitFor();
    await user.isAccessible();
  });

  it('lets a surveyor attest, decide and withdraw in place, and nobody else', async () => {
    const { id } = await engineer.assess(
      tug('Otter', { mooring: { lines: [{ length: 40, breakingLoadKn: 70 }] } }),
    );
    const other = await signedIn(engineer, `/assessments/${id}?show=needs-review`);
    await other.press(/Mooring lines/);
    await other.sees('Working');
    expect(await other.role('button', 'Settle the review…').count()).toBe(0);

    const user = await signedIn(surveyor, `/assessments/${id}?show=needs-review`);
    await user.press(/breaking load, first line/);
    await user.press('Settle the review…');
    await user.isAccessible();
    await sign(user, 'Minutes 4', 'Pass');
    // 60 + L·B·T/10 kN
    expect((await assessed(user, 2)).dossier.decisions['10-1.4.5']).toMatchObject({
      by: 'Example surveyor',
      verdict: 'pass',
      subject: 'first line',
      required: 78,
      actual: 70,
    });

    await user.press(/^To attest/);
    await user.field('Search the findings').fill('10-1.5');
    await user.press('Select 3 to attest');
    await user.page.getByLabel('Select 10-1.5.1').uncheck();
    await user.press('Attest 2 findings…');
    await sign(user, 'Survey 12', 'Not met');
    const { dossier, outcome } = await assessed(user, 3);
    expect(dossier.attestations).toEqual({
      '10-1.5.3': expect.objectContaining({ met: false, evidence: 'Survey 12' }),
      '10-1.5.4': expect.objectContaining({ met: false, evidence: 'Survey 12' }),
    });
    expect(outcome).toBe('non-compliant');

    await user.press(/^Fail \d/);
    await user.press(/Chain lockers/);
    await user.press('Withdraw the record…');
    await user.press('Withdraw');
    expect(Object.keys((await assessed(user, 4)).dossier.attestations)).toEqual(['10-1.5.4']);
    await other.page.reload();
    await other.role('link', 'Open revision 4').waitFor();
  });

  it('records a derogation where the text allows one', async () => {
    const { id } = await engineer.assess(FERRY, '?only=lifesaving-fire');
    const user = await signedIn(surveyor, `/assessments/${id}?q=15-6.10&open=15-6.10`);
    await user.press('Record a derogation…');
    await sign(user, 'Letter of 3 March');
    await assessed(user, 2);
    await user.follow('Certificate');
    await user.sees('Waived under 15-1.4 by Example surveyor');
    await user.isAccessible();
  });

  it('puts failures first, works by keyboard, and downloads the report', async () => {
    const user = await signedIn(engineer, `/assessments/${ferry}`);
    const rows = user.page.locator('.finding-head');
    await rows.first().focus();
    expect(await rows.first().innerText()).toContain('Fail');
    expect(await rows.count()).toBeLessThan(60);
    await user.page.keyboard.press('ArrowDown');
    await user.page.keyboard.press('Enter');
    await rows.nth(1).and(user.page.locator('[aria-expanded=true]')).waitFor();
    await user.isAccessible();
    const [saved] = await Promise.all([user.page.waitForEvent('download'), user.press('CSV')]);
    expect(saved.suggestedFilename()).toBe('Box-ferry-revision-1.csv');
    expect(readFileSync(await saved.path(), 'utf8')).toContain('15-3.9(iii)');

    // A link to a finding far down the list brings it into view.
    await user.page.goto(`${system.url}/assessments/${ferry}?order=provision&open=15-6.10`);
    await user.sees('Under 15-1.4');
    await user.follow('Missing data');
    await user.role('link', 'mooring.lines').waitFor();
    await user.isAccessible();
  });

  it('goes from a cell of the damage grid to the flooded hull', async () => {
    const user = await signedIn(engineer, `/assessments/${ferry}/figures`);
    await user.page.locator('[data-case="Void 1"][data-condition="unladen"][data-stage="1"]').click();
    await user.page.waitForURL(/condition=unladen/);
    await user.isAccessible();
    await user.follow('Show the hull at the final stage');
    await user.page.locator('.marker.gravity').waitFor();
    await user.page.locator('.marker.flooded').waitFor();
    expect(await user.page.locator('.marker.flooded').allInnerTexts()).toEqual(['Void 1']);
    await user.isAccessible();
    await user.follow('Figures');
    await user.follow(/^Lever curves/);
    await user.role('heading', /^Righting levers/).waitFor();
    await user.isAccessible();
  });

  it('runs a calculation, with errors at its parameters', async () => {
    const user = await signedIn(engineer, `/assessments/${ferry}/calculations/cross-curves`);
    await user.field('Draughts').fill('1 1.5');
    await user.field('Heels').fill('10 400');
    await user.press('Calculate');
    await user.page.locator('[aria-label=Heels][aria-invalid=true]').waitFor();
    await user.field('Heels').fill('5 10');
    await user.press('Calculate');
    await user.page.locator('.picture svg').waitFor();
    // Wall-sided at 1 m: KN = sin 10° × (0.5 + 64/12 × (1 + tan² 10° / 2))
    await user.sees(/^1\.027/);
    await user.isAccessible();
  });

  it('assigns a number once likely matches are confirmed, and shows the history', async () => {
    await system.admin.call('PATCH', '/v1/organisations/home', { eniRanges: [{ from: 40, to: 40 }] });
    const particulars = { name: 'Alba', type: 'tug', lengthOverall: 20, breadthOverall: 6 };
    await system.admin.post('/v1/register/vessels', { particulars });
    const user = await signedIn(await system.signIn('Example registrar', ['registrar']), '/register');
    await user.follow('Assign a number');
    await user.field('Name').fill('Albe');
    await user.field('Type').fill('tug');
    await user.field('Length overall').fill('20');
    await user.press('Assign the next number');
    await user.page.locator('[aria-label="Breadth overall"][aria-invalid=true]').waitFor();
    await user.isAccessible();
    await user.field('Breadth overall').fill('6');
    await user.press('Assign the next number');
    await user.field('04000001 is another vessel').check();
    await user.press('Confirm and assign');
    await user.sees('ENI 04000002');
    await user.press('Amend');
    await user.field('Name').fill('Brenta');
    await user.press('Save the changes');
    await user.sees('Albe → Brenta');
    await user.isAccessible();
    await user.follow('Register');
    await user.field('Number, name or former name').fill('albe');
    await user.role('link', '04000001').waitFor({ state: 'detached' });
    await user.sees('formerly Albe');
    await user.isAccessible();
  });

  // Last, as it stops a service.
  it('starts from an example, shows live progress, and cancels', async () => {
    await system.kill('ship-systems');
    const user = await signedIn(engineer, '/new');
    await user.press('Tug');
    await user.sees('only a surveyor may attest');
    await user.press('Assess');
    const part = (name: string) => user.page.getByRole('listitem').filter({ hasText: name });
    await part('Anchoring and mooring').getByText('Done').waitFor();
    await part('Ship systems').getByText('Queued').waitFor();
    await user.isAccessible();
    await user.press('Cancel');
    await user.sees('This revision has no findings');
    expect((await engineer.get(`/v1/assessments/${user.assessmentId}/progress`)).body.state).toBe(
      'cancelled',
    );
  });
});
