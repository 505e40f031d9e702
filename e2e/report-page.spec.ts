import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { inBrowser } from './test/browser';
import { runCommand } from './test/run-command';
import { ROOT, START_MS } from './test/system';

inBrowser('the HTML report', (open) => {
  let folder: string;
  beforeAll(() => void (folder = mkdtempSync(join(tmpdir(), 'riverworthy-'))));
  afterAll(() => rmSync(folder, { recursive: true }));

  it(
    'is accessible with everything unfolded, and each link has its target',
    async () => {
      const report = join(folder, 'report.html');
      const dossier = join(ROOT, 'examples', 'dredger.yaml');
      await runCommand(['assess', dossier, '--only', 'floating-equipment', '--report', report]);
      const reader = await open(pathToFileURL(report).href);
      await reader.sees(/^Steps W\d+ to W\d+/);
      await reader.page.evaluate(
        "document.querySelectorAll('details').forEach((each) => (each.open = true))",
      );
      await reader.isAccessible();
      expect(
        await reader.page.evaluate(
          '[...document.links].map(({ hash }) => hash).filter((hash) => !document.getElementById(hash.slice(1)))',
        ),
      ).toEqual([]);
    },
    START_MS,
  );
});
