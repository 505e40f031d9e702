import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import axe from 'axe-core';
import { type Browser, type Page, chromium } from 'playwright-core';
import { START_MS } from './system';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome'];
// The last lets WebGL run without a graphics card.
const FLAGS = ['--disable-quic', '--no-first-run', '--enable-unsafe-swiftshader'];

function findChromium() {
  const onPath = (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => NAMES.map((name) => join(folder, name)));
  const found = process.env.CHROMIUM_PATH ?? onPath.find((path) => existsSync(path));
  if (found) return found;
  const none = 'No browser: put chromium on PATH, or set CHROMIUM_PATH.';
  if (process.env.REQUIRE_BROWSER === '1') throw new Error(none);
  process.stderr.write(`${none} The console's browser tests are skipped.\n`);
  return undefined;
}

/** One user's window. */
export class Visit {
  /** Uncaught errors, breaches of the content security policy, and requests to other origins. */
  readonly faults: string[] = [];

  constructor(
    readonly page: Page,
    origins: string[],
  ) {
    page.on('pageerror', (error) => this.faults.push(error.message));
    page.on(
      'console',
      (message) => /Content Security Policy/i.test(message.text()) && this.faults.push(message.text()),
    );
    page.on(
      'request',
      (request) => origins.includes(new URL(request.url()).origin) || this.faults.push(request.url()),
    );
  }

  role(role: Parameters<Page['getByRole']>[0], name: string | RegExp) {
    return this.page.getByRole(role, { name, exact: true });
  }

  field(label: string) {
    return this.page.getByLabel(label, { exact: true });
  }

  follow(name: string | RegExp) {
    return this.role('link', name).first().click();
  }

  press(name: string | RegExp) {
    return this.role('button', name).first().click();
  }

  /** Waits until the text is on the page. */
  sees(text: string | RegExp) {
    return this.page.getByText(text).filter({ visible: true }).first().waitFor();
  }

  get assessmentId() {
    return new URL(this.page.url()).pathname.split('/')[2];
  }

  /** The view has loaded, breaks no rule of axe, and fits the window's width. */
  async isAccessible() {
    await this.page.locator('.loading').first().waitFor({ state: 'detached' });
    if (await this.page.evaluate('!window.axe')) await this.page.evaluate(axe.source);
    const { violations } = await this.page.evaluate<axe.AxeResults>(
      "axe.run({ resultTypes: ['violations'] })",
    );
    expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`)).toEqual(
      [],
    );
    expect(await this.page.evaluate('document.documentElement.scrollWidth - innerWidth')).toBeLessThanOrEqual(
      0,
    );
  }
}

/** Opens an address at tablet width. Only its origin and `others` may be asked for anything. */
type Open = (address: string, others?: string[]) => Promise<Visit>;

/** Declares tests that run in Chromium, or skips them where there is none. */
export function inBrowser(title: string, tests: (open: Open) => void) {
  const executablePath = findChromium();
  (executablePath ? describe : describe.skip)(title, () => {
    let browser: Browser;
    const visits: Visit[] = [];
    beforeAll(async () => void (browser = await chromium.launch({ executablePath, args: FLAGS })), START_MS);
    afterAll(() => browser?.close());
    afterEach(async () => {
      const ended = visits.splice(0);
      for (const { page } of ended) await page.context().close();
      expect(ended.flatMap(({ faults }) => faults)).toEqual([]);
    });
    tests(async (address, others = []) => {
      const context = await browser.newContext({ viewport: { width: 768, height: 1024 } });
      const visit = new Visit(await context.newPage(), [new URL(address).origin, ...others]);
      visits.push(visit);
      await visit.page.goto(address);
      return visit;
    });
  });
}
