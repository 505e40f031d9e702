import { EDITION_LABELS, SERVICE_LABELS, capitalised, counted } from '@riverworthy/figures';
import { CHAPTERS, type Rule, type Service, chapterOf } from '@riverworthy/rulebook';
import { useQuery } from '@tanstack/react-query';
import { address } from '../api/client';
import { fixed } from '../api/queries';
import { SearchBox, Select } from '../ui/controls';
import { Facts, Page } from '../ui/page';
import { Empty, Loaded } from '../ui/states';
import { type Column, Table } from '../ui/table';
import { useAddress } from '../ui/use-address';
import { chapterTitle, matcher } from '../ui/words';

type Listed = Pick<Rule, 'provision' | 'formerProvision' | 'title' | 'method' | 'reading'> & {
  service: Service;
  inputs: string[];
  waivableUnder: string[];
};

function Requirement({ title, reading, inputs, waivableUnder, formerProvision }: Listed) {
  const facts: [string, string | undefined][] = [
    ['Reading', reading],
    ['Uses', inputs.join(', ')],
    ['May be waived under', waivableUnder.join(', ')],
    ['Formerly', formerProvision],
  ];
  if (!facts.some(([, value]) => value)) return title;
  return (
    <details>
      <summary>{title}</summary>
      <Facts facts={facts} />
    </details>
  );
}

const COLUMNS: Column<Listed>[] = [
  { head: 'Provision', cell: ({ provision }) => <span className="provision">{provision}</span> },
  { head: 'Requirement', cell: (rule) => <Requirement key={rule.provision} {...rule} /> },
  { head: 'Method', cell: ({ method }) => capitalised(method) },
  { head: 'Service', cell: ({ service }) => <span className="whole">{SERVICE_LABELS[service]}</span> },
];

const CHOICES: Record<string, [string, string][]> = {
  edition: Object.entries(EDITION_LABELS),
  chapter: [
    ['', 'All'],
    ...Object.keys(CHAPTERS).map((each): [string, string] => [each, chapterTitle(each)]),
  ],
  method: [
    ['', 'All'],
    ...['computed', 'attested', 'informs'].map((each): [string, string] => [each, capitalised(each)]),
  ],
};

export function Catalogue() {
  const [settings, change] = useAddress();
  const { q, edition, chapter, method } = settings;
  const query = useQuery(fixed<Listed[]>(address('/v1/rules', { edition })));
  const matches = matcher(q);
  const fits = (rule: Listed) =>
    (!chapter || chapterOf(rule.provision) === chapter) &&
    (!method || rule.method === method) &&
    matches([rule.provision, rule.formerProvision, rule.title, rule.reading, ...rule.inputs].join(' '));
  return (
    <Page
      title="Rules"
      about="A computed rule is decided from the dossier, and an attested one by a surveyor. One that informs gives no finding."
    >
      <div className="row">
        <SearchBox label="Search the rules" value={q} onChange={(text) => change({ q: text })} />
        {Object.entries(CHOICES).map(([name, options]) => (
          <Select
            key={name}
            label={capitalised(name)}
            value={settings[name] ?? options[0][0]}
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
