import { annexTitle } from '@riverworthy/figures';
import { Solid, UPRIGHT, dot } from '@riverworthy/hydrostatics';
import { useQuery } from '@tanstack/react-query';
import { useMemo } from 'react';
import type { HullMesh, Spaces } from '../api/answers';
import { fixed } from '../api/queries';
import { apiPathOf, useCurrent } from '../assessments/current';
import { FieldLink } from '../assessments/field-link';
import { cellText } from '../figures/annex-view';
import { DamageChoice, DamageFacts, chosenOf, floodedIn } from '../figures/damage-choice';
import { Select } from '../ui/controls';
import { Empty, Failure, Loaded, Notice } from '../ui/states';
import { Table } from '../ui/table';
import { useAddress } from '../ui/use-address';
import { type Equilibrium, FlotationFacts } from './flotation-facts';
import { Viewer } from './viewer';

const LEVEL = 'level';

function levelAt(solid: Solid, draught: number): Equilibrium {
  const { volume, centroid } = solid.immersion(UPRIGHT, draught);
  const waterPlane: Equilibrium['waterPlane'] = { normal: [0, 0, 1], offset: draught };
  return { heel: 0, trim: 0, waterPlane, ...(volume > 0 && { volume, centreOfBuoyancy: centroid }) };
}

function Openings({ equilibrium: { waterPlane } }: { equilibrium: Equilibrium }) {
  const { openings = [] } = useCurrent().assessment.dossier.hull;
  if (!openings.length) return null;
  const rows = openings
    .map((opening, i) => ({
      ...opening,
      number: i + 1,
      height: dot(waterPlane.normal, opening.position) - waterPlane.offset,
    }))
    .sort((a, b) => a.height - b.height);
  return (
    <Table
      label="Openings"
      rows={rows}
      columns={[
        { head: 'No.', isNumeric: true, cell: ({ number }) => number },
        { head: 'Opening', cell: ({ name }) => name },
        { head: 'Closure', cell: ({ closure }) => closure },
        { head: 'Leads to', cell: ({ leadsTo }) => leadsTo },
        {
          head: 'Above the water (m)',
          isNumeric: true,
          cell: ({ height }) => `${height < 0 ? 'Immersed, ' : ''}${cellText(height, 3)}`,
        },
      ]}
    />
  );
}

function Floating({ mesh }: { mesh: HullMesh }) {
  const { id, annexes, dossier } = useCurrent().assessment;
  const [query, change] = useAddress();
  const solid = useMemo(
    () =>
      Solid.of({ positions: Float64Array.from(mesh.positions), triangles: Uint32Array.from(mesh.triangles) }),
    [mesh],
  );
  const choices = ['flotation', 'damage-cases'].flatMap((kind) =>
    annexes.flatMap((annex, i): [string, string][] =>
      annex.kind === kind ? [[String(i + 1), annexTitle(annex)]] : [],
    ),
  );
  const choice = query.annex ?? choices.at(0)?.[0] ?? LEVEL;
  const annex = annexes[Number(choice) - 1] as (typeof annexes)[number] | undefined;
  const damage = annex?.kind === 'damage-cases' ? annex : undefined;
  const finals = damage?.results.filter(({ stage }) => stage === 1) ?? [];
  const result = chosenOf(finals, query);
  const [keel, top] = solid.bounds.z;
  const draught = Number.isFinite(Number(query.draught))
    ? Number(query.draught)
    : (dossier.vessel.draught ?? (keel + top) / 2);
  const level = useMemo(() => levelAt(solid, draught), [solid, draught]);
  const equilibrium = damage ? result?.flotation : annex?.kind === 'flotation' ? annex : level;

  const spaces = useQuery({ ...fixed<Spaces>(`${apiPathOf(id)}/spaces`), enabled: Boolean(damage) });
  const flooded = useMemo(() => {
    if (!damage || !result || !spaces.data) return [];
    // At sea a tank can be the space that is holed.
    const all = [...spaces.data.compartments, ...spaces.data.tanks];
    return floodedIn(damage, result).flatMap((name) => all.find((space) => space.name === name) ?? []);
  }, [damage, result, spaces.data]);
  return (
    <>
      <div className="with-panel card">
        <Viewer mesh={mesh} equilibrium={equilibrium} flooded={flooded} openings={dossier.hull.openings} />
        <section className="panel stack" aria-label="Floating position">
          <Select
            label="Waterline"
            value={choice}
            options={[...choices, [LEVEL, 'Level, at a chosen draught']]}
            onChange={(chosen) => change({ annex: chosen })}
          />
          {equilibrium === level && (
            <label className="inline">
              Draught
              <input
                type="range"
                min={keel.toFixed(2)}
                max={top}
                step={0.01}
                defaultValue={draught}
                onChange={({ target }) => change({ draught: target.value })}
              />
              {draught.toFixed(2)} m
            </label>
          )}
          {result && <DamageChoice results={finals} chosen={result} />}
          <Failure error={spaces.error} retry={spaces.refetch} />
          {equilibrium ? (
            <FlotationFacts {...equilibrium} />
          ) : (
            <Notice tone="fail">This case has no floating position, so no water is drawn.</Notice>
          )}
          {damage && result && <DamageFacts annex={damage} result={result} />}
        </section>
      </div>
      {equilibrium && <Openings equilibrium={equilibrium} />}
      {mesh.repairs.map(({ message }) => (
        <Notice key={message}>Hull repair: {message}</Notice>
      ))}
    </>
  );
}

export default function HullView() {
  const { id, dossier } = useCurrent().assessment;
  const hasHull = Boolean(dossier.hull.box ?? dossier.hull.file);
  const query = useQuery({ ...fixed<HullMesh>(`${apiPathOf(id)}/hull`), enabled: hasHull });
  if (hasHull) return <Loaded query={query}>{(mesh) => <Floating mesh={mesh} />}</Loaded>;
  return (
    <Empty>
      The dossier gives no hull. Add <FieldLink path="hull.file" /> or <FieldLink path="hull.box" />.
    </Empty>
  );
}
