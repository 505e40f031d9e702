import { GENERATED, code, escaped, page, table } from './markdown.mjs';

/** The rules of 2011, and what the early draft has in their place or lacks. */
function editions(catalogue) {
  const [current, draft] = [catalogue('2011'), catalogue('early-draft')];
  const common = new Set(current.map((rule) => JSON.stringify(rule)));
  const inDraft = new Set(draft.map(({ provision }) => provision));
  return {
    current,
    draftOnly: draft.filter((rule) => !common.has(JSON.stringify(rule))),
    absent: current.map(({ provision }) => provision).filter((provision) => !inDraft.has(provision)),
  };
}

const byChapter = ({ CHAPTERS, chapterOf }, rules, blocksOf) =>
  [...new Set(rules.map(({ provision }) => chapterOf(provision)))].map((chapter) => [
    `## ${chapter}: ${CHAPTERS[chapter]}`,
    blocksOf(rules.filter(({ provision }) => chapterOf(provision) === chapter)),
  ]);

const ruleTable = (rules) =>
  table(
    ['Provision', 'Rule', 'Method', 'Service', 'Waivable under'],
    rules.map(({ provision, formerProvision, title, method, service, waivableUnder }) => [
      provision + (formerProvision ? `, formerly ${formerProvision}` : ''),
      escaped(title),
      method,
      service,
      [...new Set(waivableUnder)].join(', '),
    ]),
  );

export function rulesPage(product) {
  const { current, draftOnly, absent } = editions(product.catalogue);
  const counts = (edition) => {
    const rules = product.catalogue(edition);
    const methods = ['computed', 'attested', 'informs'];
    return [
      code(edition),
      rules.length,
      ...methods.map((method) => rules.filter((rule) => rule.method === method).length),
    ];
  };
  return page(
    '# Rules',
    GENERATED,
    'A **computed** rule is decided from the data in the dossier, though a part of it may take an attestation. An **attested** rule takes a record by a surveyor. A provision that **informs** asks nothing of the vessel and gives no finding. `riverworthy explain PROVISION` shows whom a rule concerns and the fields that it reads. [Readings](readings.md) says how unclear text is taken.',
    table(['Edition', 'Rules', 'Computed', 'Attested', 'Informs'], product.EDITIONS.map(counts)),
    byChapter(product, current, ruleTable),
    '## The early draft of Chapter 20B',
    'With `--edition early-draft` these rules replace those of the same number, or are added.',
    ruleTable(draftOnly),
    absent.length ? `The early draft has no ${absent.join(', ')}.` : [],
  );
}

function readingList(rules) {
  const readings = [...new Set(rules.map(({ reading }) => reading))];
  const provisions = (text) =>
    rules.filter(({ reading }) => reading === text).map(({ provision }) => provision);
  return readings.map((reading) => `- **${provisions(reading).join(', ')}.** ${escaped(reading)}`).join('\n');
}

export function readingsPage(product) {
  const { current, draftOnly } = editions(product.catalogue);
  const withReading = (rules) => rules.filter(({ reading }) => reading);
  return page(
    '# Readings',
    GENERATED,
    'How Riverworthy takes the regulation where its text is garbled, has two meanings or points to a text that was not at hand. Each reading also stands in the note of the findings that it affects, and in the report. Where two readings are computed, `required` is the stricter, and a vessel that meets only the milder gets `needs-review`.',
    byChapter(product, withReading(current), readingList),
    '## The early draft of Chapter 20B',
    readingList(withReading(draftOnly)),
  );
}
