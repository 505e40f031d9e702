import { annexTitle, groupBy } from '@riverworthy/figures';
import type { Annex } from '@riverworthy/rulebook';
import { Link, useParams } from 'react-router';
import { useCurrent } from '../assessments/current';
import { FlotationFacts } from '../hull/flotation-facts';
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
  if (!numbered.length)
    return (
      <Empty>There are no figures. They come with a hull and its loading, a crane, or signal lights.</Empty>
    );
  const shown = asked ? numbered.find(({ number }) => String(number) === asked) : numbered[0];
  return (
    <div className="sided">
      <nav className="side" aria-label="Figures">
        {[...groupBy(numbered, ({ annex }) => annex.kind)].map(([kind, all]) => (
          <div key={kind}>
            <b>{KINDS[kind]}</b>
            {all.map(({ annex, number }) => (
              <Link
                key={number}
                to={`${home}/figures/${number}`}
                preventScrollReset
                aria-current={number === shown?.number && 'page'}
              >
                {annexTitle(annex)}
              </Link>
            ))}
          </div>
        ))}
      </nav>
      {shown ? <Shown key={shown.number} {...shown} /> : <Empty>There is no such figure.</Empty>}
    </div>
  );
}
