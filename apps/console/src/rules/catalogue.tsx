import {
  SERVICE_LABELS,
  capitalised,
  chapterHeading,
  counted,
  namedFigureInWords,
} from '@riverworthy/figures';
import type { RulebookSummary } from '@riverworthy/rulebook';
import type { CatalogueEntry } from '../api/answers';
import { SearchBox, Select } from '../ui/controls';
import { Facts, Page } from '../ui/page';
import { Empty, Loaded } from '../ui/states';
import { type Column, Table } from '../ui/table';
import { useAddress } from '../ui/use-address';
import { matcher } from '../ui/words';
import { useCatalogue, useRulebook } from './rulebook';

function Requirement({
  id,
  title,
  figures,
  reading,
  inputs,
  waivableUnder,
  formerProvision,
}: CatalogueEntry) {
  const facts: [string, string | undefined][] = [
    ['Id', id],
    ['Figures', figures.map(namedFigureInWords).join('; ')],
    ['Reading', reading],
    ['Uses', inputs.join(', ')],
    ['May be waived under', waivableUnder.join(', ')],
    ['Formerly', formerProvision],
  ];
  return (
    <details>
      <summary>{title}</summary>
      <Facts facts={facts} />
    </details>
  );
}

const COLUMNS: Column<CatalogueEntry>[] = [
  { head: 'Provision', cell: ({ provision }) => <span className="provision">{provision}</span> },
  { head: 'Requirement', cell: (rule) => <Requirement key={rule.id} {...rule} /> },
  { head: 'Method', cell: ({ method }) => capitalised(method) },
  { head: 'Service', cell: ({ service }) => <span className="whole">{SERVICE_LABELS[service]}</span> },
];

const choicesIn = (rulebook: RulebookSummary): Record<string, [string, string][]> => ({
  edition: rulebook.editions.map(({ id, name }) => [id, name]),
  chapter: [
    ['', 'All'],
    ...rulebook.chapters.map(({ id }): [string, string] => [id, chapterHeading(rulebook, id)]),
  ],
  method: [
    ['', 'All'],
    ...['computed', 'attested', 'informs'].map((each): [string, string] => [each, capitalised(each)]),
  ],
});

export function Catalogue() {
  const [settings, change] = useAddress();
  const { q, edition, chapter, method } = settings;
  const query = useCatalogue(edition);
  const rulebook = useRulebook();
  const matches = matcher(q);
  const fits = (rule: CatalogueEntry) =>
    (!chapter || rule.chapter === chapter) &&
    (!method || rule.method === method) &&
    matches(
      [rule.id, rule.provision, rule.formerProvision, rule.title, rule.reading, ...rule.inputs].join(' '),
    );
  return (
    <Page
      title="Rules"
      about="A computed rule is decided from the dossier, and an attested one by a surveyor. One that informs gives no finding."
    >
      <div className="row">
        <SearchBox label="Search the rules" value={q} onChange={(text) => change({ q: text })} />
        {Object.entries(choicesIn(rulebook)).map(([name, options]) => (
          <Select
            key={name}
            label={capitalised(name)}
            value={settings[name] ?? options[0]?.[0]}
            options={options}
            onChange={(chosen) => change({ [name]: chosen })}
          />
        ))}
        <span className="quiet pushed" role="status">
          {query.data && counted(query.data.filter(fits).length, 'rule')}
        </span>
      </div>
      <Loaded query={query}>
        {(rules) =>
          rules.some(fits) ? (
            <Table label="Rules" columns={COLUMNS} rows={rules.filter(fits)} />
          ) : (
            <Empty>No rule matches.</Empty>
          )
        }
      </Loaded>
    </Page>
  );
}
