import { EDITIONS, dossierFields } from '@riverworthy/dossier';
import { catalogue } from './catalogue';

describe.each(EDITIONS)('the catalogue of %s', (edition) => {
  const rules = catalogue(edition);

  it('names only inputs that the dossier has', () => {
    const unknown = rules.flatMap(({ provision, inputs }) =>
      inputs.filter((path) => !dossierFields().has(path)).map((path) => `${provision}: ${path}`),
    );
    expect(unknown).toEqual([]);
  });

  it('holds each provision once', () => {
    const provisions = rules.map(({ provision }) => provision);
    expect(provisions.filter((provision, i) => provisions.indexOf(provision) !== i)).toEqual([]);
  });
});
