import { annexTitle, groupBy } from '@riverworthy/figures';
import type { Annex } from '@riverworthy/rulebook';
import { Link, useNavigate, useParams } from 'react-router';
import { useCurrent } from '../assessments/current';
import { FlotationFacts } from '../hull/flotation-facts';
import { Select } from '../ui/controls';
import { Empty } from '../ui/states';
import { AnnexView } from './annex-view';
import { DamageCases } from './damage-cases';

const KINDS: Record<Annex['kind'], string> = {
  'damage-cases': 'Damage',
  'lever-curve': 'Lever curves',
  'load-chart': 'Crane',
  chart: 'Charts',
  'load-line': 'Load line',
  chromaticity: 'Lights',
  table: 'Tables',
  flotation: 'Floating positions',
};
const ORDER = Object.keys(KINDS);

function Shown({ annex, number }: { annex: Annex; number: number }) {
  const { home } = useCurrent();
  const inThreeD = `${home}/hull?annex=${number}`;
  if (annex.kind === 'damage-cases')
    return (
      <AnnexView annex={annex}>
        <DamageCases annex={annex} inThreeD={inThreeD} />
      </AnnexView>
    );
  if (annex.kind !== 'flotation') return <AnnexView annex={annex} />;
  return (
    <AnnexView annex={annex}>
      <FlotationFacts {...annex} />
      <Link to={inThreeD}>Show the hull at this waterline</Link>
    </AnnexView>
  );
}

export function Figures() {
  const { assessment, home } = useCurrent();
  const numbered = assessment.annexes
    .map((annex, i) => ({ annex, number: i + 1 }))
    .sort((a, b) => ORDER.indexOf(a.annex.kind) - ORDER.indexOf(b.annex.kind));
  const { annex: asked } = useParams();
  const navigate = useNavigate();
  if (!numbered.length)
    return (
      <Empty>There are no figures. They come with a hull and its loading, a crane, or signal lights.</Empty>
    );
  const shown = asked ? numbered.find(({ number }) => String(number) === asked) : numbered[0];
  const byKind = groupBy(numbered, ({ annex }) => annex.kind);
  const siblings = (shown && byKind.get(shown.annex.kind)) ?? [];
  return (
    <>
      <div className="row">
        <nav className="row chips" aria-label="Figures">
          {[...byKind].map(([kind, all]) => (
            <Link
              key={kind}
              className="button"
              to={`${home}/figures/${all[0].number}`}
              preventScrollReset
              aria-current={kind === shown?.annex.kind}
            >
              {KINDS[kind]} <b>{all.length}</b>
            </Link>
          ))}
        </nav>
        {siblings.length > 1 && (
          <Select
            label="Show"
            value={String(shown?.number)}
            options={siblings.map(({ annex, number }) => [String(number), annexTitle(annex)])}
            onChange={(number) => void navigate(`${home}/figures/${number}`, { preventScrollReset: true })}
          />
        )}
      </div>
      {shown ? <Shown key={shown.number} {...shown} /> : <Empty>There is no such figure.</Empty>}
    </>
  );
}
