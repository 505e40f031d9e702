import { freeSides, type Linked } from '../geometry/edges';
import { spanOf, type Surface, vertexAt } from '../geometry/surface';
import { counted, HULL_LIMITS } from '../limits';
import { figure, place, type Report, untrusted } from '../repairs';
import { closeCracks } from './cracks';
import { joinNear, type Mended, verticesOn } from './near-vertices';
import { tidy } from './tidy';

/** The widest gap that is closed by moving a vertex, as a share of the hull's length. */
export const WIDEST_GAP = 1e-4;

// Narrow gaps first, so that the widest tolerance meets only what is still open.
const GAPS = [WIDEST_GAP / 100, WIDEST_GAP / 10, WIDEST_GAP];

function tooOpen({ positions, triangles }: Surface, free: Uint32Array) {
  const first = place(vertexAt(positions, triangles[free[0]]));
  return untrusted(`The surface has ${counted(free.length, 'open edge')}, the first at ${first}`);
}

/** Tries a thin slice, so that a heap of loose triangles is refused quickly. */
function mayJoin(surface: Surface, free: Uint32Array, span: number): boolean {
  const vertices = verticesOn(surface, free);
  const x = (vertex: number) => surface.positions[3 * vertex];
  const slice = vertices.filter((vertex) => Math.abs(x(vertex) - x(vertices[0])) < span / 100);
  return joinNear(surface, slice, WIDEST_GAP * span).count > slice.length / 4;
}

/** Joins triangles edge to edge. Only free edges are touched, so a closed surface keeps every vertex. */
export function stitch(loose: Surface, report: Report): Linked {
  let removed = { zeroArea: 0, repeated: 0 };
  const [joins, cracks] = [0, 0].map((): Mended => ({ count: 0, widestGap: 0 }));
  let surface = tidy(loose, removed);
  let free = freeSides(surface);
  const adopt = (total: Mended, step: Mended & { surface: Surface }) => {
    if (step.count === 0) return;
    const tally = { ...removed };
    const mended = tidy(step.surface, tally);
    const stillFree = freeSides(mended);
    // Vertices that merely lie close together along a rim save one edge each. Those across a seam save more.
    if (total === joins && free.length - stillFree.length <= step.count) return;
    [surface, free, removed] = [mended, stillFree, tally];
    total.count += step.count;
    total.widestGap = Math.max(total.widestGap, step.widestGap);
  };

  const span = spanOf(loose);
  if (free.length > HULL_LIMITS.openEdges && !mayJoin(surface, free, span)) throw tooOpen(surface, free);
  for (const gap of GAPS)
    if (free.length > 0) adopt(joins, joinNear(surface, verticesOn(surface, free), gap * span));
  if (free.length > HULL_LIMITS.openEdges) throw tooOpen(surface, free);
  for (const gap of GAPS) if (free.length > 0) adopt(cracks, closeCracks(surface, free, gap * span));

  const within = ({ widestGap }: Mended) => `the widest gap was ${figure(1000 * widestGap)} mm`;
  if (removed.zeroArea)
    report('zero-area-triangles', `Removed ${counted(removed.zeroArea, 'zero-area triangle')}.`);
  if (removed.repeated)
    report('repeated-triangles', `Removed ${counted(removed.repeated, 'repeated triangle')}.`);
  if (joins.count)
    report(
      'near-vertices',
      `Joined ${counted(joins.count, 'vertex', 'vertices')} to others nearby; ${within(joins)}.`,
    );
  if (cracks.count)
    report(
      'cracks',
      `Closed cracks at ${counted(cracks.count, 'vertex', 'vertices')} on the edge of another triangle; ${within(cracks)}.`,
    );
  return surface;
}
