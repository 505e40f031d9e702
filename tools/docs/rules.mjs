import { GENERATED, code, escaped, page, table } from './markdown.mjs';

/** The rules of the default edition, and what each other edition has in their place or lacks. */
function editions({ RULEBOOK, catalogue }) {
  const current = catalogue();
  const common = new Set(current.map((rule) => JSON.stringify(rule)));
  const others = RULEBOOK.editions.slice(1).map(({ id, name }) => {
    const rules = catalogue(id);
    const numbers = new Set(rules.map(({ provision }) => provision));
    return {
      id,
      name,
      own: rules.filter((rule) => !common.has(JSON.stringify(rule))),
      absent: current.map(({ provision }) => provision).filter((provision) => !numbers.has(provision)),
    };
  });
  return { current, others };
}

const byChapter = ({ RULEBOOK, chapterHeading, groupBy }, rules, blocksOf) =>
  [...groupBy(rules, ({ chapter }) => chapter)].map(([chapter, some]) => [
    `## ${chapterHeading(RULEBOOK, chapter)}`,
    blocksOf(some),
  ]);

const ruleTable = (rules) =>
  table(
    ['Provision', 'Id', 'Rule', 'Method', 'Service', 'Waivable under'],
    rules.map(({ id, provision, formerProvision, title, method, service, waivableUnder }) => [
      provision + (formerProvision ? `, formerly ${formerProvision}` : ''),
      code(id),
      escaped(title),
      method,
      service,
      [...new Set(waivableUnder)].join(', '),
    ]),
  );

function figureList({ namedFigureInWords }, rules) {
  const items = rules
    .filter(({ figures }) => figures.length)
    .map(
      ({ provision, figures }) =>
        `- **${provision}.** ${escaped(figures.map(namedFigureInWords).join('; '))}`,
    );
  return items.length ? ['Figures:', items.join('\n')] : [];
}

export function rulesPage(product) {
  const { current, others } = editions(product);
  const listed = (rules) => [ruleTable(rules), ...figureList(product, rules)];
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
    'A **computed** rule is decided from the data in the dossier, though a part of it may take an attestation. An **attested** rule takes a record by a surveyor. A provision that **informs** asks nothing of the vessel and gives no finding. The **id** names the requirement in every edition, and the **figures** are the limits and factors that the rule takes from the text. `riverworthy explain`, with a provision or an id, shows whom a rule concerns and the fields that it reads. [Readings](readings.md) says how unclear text is taken.',
    table(['Edition', 'Rules', 'Computed', 'Attested', 'Informs'], product.EDITIONS.map(counts)),
    byChapter(product, current, listed),
    others.map(({ id, name, own, absent }) => [
      `## ${name}`,
      `With ${code(`--edition ${id}`)} these rules replace those of the same id or number, or are added.`,
      listed(own),
      absent.length ? `This edition has no ${absent.join(', ')}.` : [],
    ]),
  );
}

function readingList(rules) {
  const readings = [...new Set(rules.map(({ reading }) => reading))];
  const provisions = (text) =>
    rules.filter(({ reading }) => reading === text).map(({ provision }) => provision);
  return readings.map((reading) => `- **${provisions(reading).join(', ')}.** ${escaped(reading)}`).join('\n');
}

export function readingsPage(product) {
  const { current, others } = editions(product);
  const withReading = (rules) => rules.filter(({ reading }) => reading);
  return page(
    '# Readings',
    GENERATED,
    'How Riverworthy takes the regulation where its text is garbled, has two meanings or points to a text that was not at hand. Each reading also stands in the note of the findings that it affects, and in the report. Where two readings are computed, `required` is the stricter, and a vessel that meets only the milder gets `needs-review`.',
    byChapter(product, withReading(current), readingList),
    others.map(({ name, own }) => [`## ${name}`, readingList(withReading(own))]),
  );
}
