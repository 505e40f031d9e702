import type { DamageAnnex } from '@riverworthy/rulebook';
import { type MouseEvent, useEffect, useRef } from 'react';
import { Link } from 'react-router';
import { Empty } from '../ui/states';
import { useAddress } from '../ui/use-address';
import { Pictures } from './annex-view';
import { DamageChoice, DamageFacts, chosenOf, queryOf } from './damage-choice';

/** The grid, beside the result that is chosen in it. At first that is the worst. */
export function DamageCases({ annex, inThreeD }: { annex: DamageAnnex; inThreeD: string }) {
  const [query, change] = useAddress();
  const grid = useRef<HTMLDivElement>(null);
  const chosen = chosenOf(annex.results, query);
  useEffect(() => {
    if (!chosen) return undefined;
    const selector = Object.entries(queryOf(chosen)).map(
      ([key, value]) => `[data-${key}="${CSS.escape(value)}"]`,
    );
    const cell = grid.current?.querySelector(selector.join(''));
    cell?.classList.add('chosen');
    return () => cell?.classList.remove('chosen');
  }, [chosen]);
  if (!chosen) return <Empty>No damage case has a result.</Empty>;

  function choose({ target }: MouseEvent) {
    const cell = (target as Element).closest<SVGElement>('[data-case]');
    if (cell) change({ ...cell.dataset });
  }
  const final = annex.results.find(
    (each) => each.flotation && each.case === chosen.case && each.condition === chosen.condition,
  );
  return (
    <div className="with-panel">
      <div ref={grid} onClick={choose}>
        <Pictures annex={annex} />
      </div>
      <section className="panel stack" aria-label="Chosen damage case">
        <DamageChoice results={annex.results} chosen={chosen} />
        <DamageFacts annex={annex} result={chosen} />
        {final && (
          <Link to={`${inThreeD}&${new URLSearchParams(queryOf(final))}`}>
            Show the hull at the final stage
          </Link>
        )}
      </section>
    </div>
  );
}
