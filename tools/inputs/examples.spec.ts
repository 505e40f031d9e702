// Runs whole vessels and bare ones past the tracer, for what the services' own specs leave unread.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { SECTIONS, resourcesOf } from '@riverworthy/assessment';
import { EDITIONS, VESSEL_TYPES, ZONES, parseDossier } from '@riverworthy/dossier';
import { loadDossier } from '@riverworthy/intake';
import { SERVICES, inEdition } from '@riverworthy/rulebook';
import { assessor } from '@riverworthy/rulebook/testing';

const EXAMPLES = join(__dirname, '../../examples');
const services = process.env.TRACED_SERVICES?.split(',') ?? SERVICES;
const date = '2026-06-01';

async function expectEveryRuleToAnswer({ dossier, files = undefined }, edition) {
  for (const section of services.map((service) => SECTIONS[service])) {
    const resources = resourcesOf({ date, files });
    const { findings } = await assessor.assess(section, { dossier, edition, date }, resources);
    const asking = inEdition(section.rules, edition).filter(({ method }) => method !== 'informs');
    expect(new Set(findings.map(({ rule }) => rule))).toEqual(new Set(asking.map(({ id }) => id)));
  }
}

describe.each(EDITIONS)('every rule of %s answers', (edition) => {
  test.each(readdirSync(EXAMPLES).filter((name) => name.endsWith('.yaml')))('for %s', async (name) =>
    expectEveryRuleToAnswer(await loadDossier(join(EXAMPLES, name)), edition),
  );

  test.each(VESSEL_TYPES)('for a bare %s in each zone', async (type) => {
    for (const zone of ZONES) {
      const dossier = parseDossier({
        format: 1,
        vessel: { name: type, type },
        navigation: { zones: [zone] },
      });
      await expectEveryRuleToAnswer({ dossier }, edition);
    }
  });
});
