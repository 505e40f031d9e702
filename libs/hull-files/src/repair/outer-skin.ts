import { dot, plus, type Point, scaled } from '@riverworthy/hydrostatics';
import type { Linked } from '../geometry/edges';
import { greatest, sum } from '../geometry/lists';
import { Sets } from '../geometry/sets';
import { partition, type Surface, turn } from '../geometry/surface';
import { type Leaf, type Patch, type Patchwork, patchworkOf } from './patches';

/** A surface above this share of the height of the side is the deck. One below it is the floor of an open hull. */
export const DECK_HEIGHT = 0.6;

export interface Skins {
  /** The outside of each body, facing outward. It may still have holes. */
  shells: Surface[];
  /** Plating with no volume behind it that is joined to a body: bulwarks, keels, decks and bulkheads. */
  sheets: Surface[];
  /** How many triangles of each shell faced inward. */
  turned: number[];
}

// A face is one side of a patch: 2 × patch for the front, and one more for the back.
const patchOfFace = (face: number) => face >> 1;
const COPLANAR = 1e-5;

/** Patches that lie on each other are stacked the same way at every edge: the later in front of its own plane. */
function byAngle(a: Leaf, b: Leaf): number {
  if (Math.abs(a.angle - b.angle) > COPLANAR) return a.angle - b.angle;
  return a.patch > b.patch ? (a.facesOn ? 1 : -1) : b.facesOn ? -1 : 1;
}

/** Patches that end at a junction. Any other is a body of its own, which at most touches the rest. */
function attachedPatches({ junctions }: Patchwork): Set<number> {
  const endsAt = (leaves: Leaf[], { patch }: Leaf) =>
    sum(leaves.map((leaf) => (leaf.patch !== patch ? 0 : leaf.facesOn ? 1 : -1))) !== 0;
  return new Set(
    junctions.flatMap((leaves) => leaves.filter((leaf) => endsAt(leaves, leaf)).map(({ patch }) => patch)),
  );
}

const isBulwark = ({ freeLength, planArea, area, lowest, highest }: Patch, keel: number): boolean =>
  freeLength > 0 && planArea < 0.7 * area && lowest - keel >= DECK_HEIGHT * (highest - keel);

/** Sorts faces by the space that they look into. */
function spacesOf(faceCount: number, junctions: readonly Leaf[][]): Sets {
  const spaces = new Sets(faceCount);
  for (const leaves of junctions.filter(({ length }) => length > 1))
    leaves.forEach((leaf, i) => {
      const next = leaves[(i + 1) % leaves.length];
      spaces.merge(2 * leaf.patch + Number(!leaf.facesOn), 2 * next.patch + Number(next.facesOn));
    });
  return spaces;
}

/** The faces of a body that look into the space around it, and the volume within them. */
function outsideOf(body: number[], patches: readonly Patch[], spaces: Sets) {
  // From the middle of its rim, an open hull has about the volume that it would have with a deck.
  const rim = sum(body.map((patch) => patches[patch].freeLength));
  const moment = body.reduce<Point>((total, patch) => plus(total, patches[patch].freeMoment), [0, 0, 0]);
  const apex = scaled(moment, rim && 1 / rim);
  const volumeOf = (face: number) => {
    const { volume, areaVector } = patches[patchOfFace(face)];
    return (face % 2 ? -1 : 1) * (volume - dot(apex, areaVector) / 3);
  };
  const candidates = spaces.gather(body.flatMap((patch) => [2 * patch, 2 * patch + 1])).map((all) => {
    const faces = all.filter((face) => spaces.leader(face) !== spaces.leader(face ^ 1));
    return { faces, volume: sum(faces.map(volumeOf)) };
  });
  const largest = 2 * greatest(body, (patch) => patches[patch].area);
  const face = volumeOf(largest) < 0 ? largest + 1 : largest;
  return { ...greatest(candidates, ({ volume }) => volume), largest: { face, volume: volumeOf(face) } };
}

function outerFaces(patchwork: Patchwork): number[][] {
  const { patches } = patchwork;
  const attached = attachedPatches(patchwork);
  const keel = Math.min(...[...attached].map((patch) => patches[patch].lowest));
  const bulwarks = new Set([...attached].filter((patch) => isBulwark(patches[patch], keel)));
  const junctions = patchwork.junctions.map((leaves) =>
    leaves.filter(({ patch }) => attached.has(patch) && !bulwarks.has(patch)).sort(byAngle),
  );
  const bodies = new Sets(patches.length);
  for (const leaves of junctions) for (const { patch } of leaves) bodies.merge(leaves[0].patch, patch);

  // Water that passes round free edges finds the closed part of a body. Water that does not finds an open hull.
  const [flooded, dry] = [0, 0].map(() => spacesOf(2 * patches.length, junctions));
  patches.forEach(({ freeLength }, patch) => freeLength > 0 && flooded.merge(2 * patch, 2 * patch + 1));
  return bodies.gather([...patches.keys()].filter((patch) => !bulwarks.has(patch))).map((body) => {
    const [closed, open] = [flooded, dry].map((spaces) => outsideOf(body, patches, spaces));
    const { faces, volume } =
      closed.faces.length > 0 && closed.volume >= open.volume * (1 - 1e-6) ? closed : open;
    // A tangle of a few triangles may join the two sides of the shell. It is cut out, and leaves a small hole.
    return !faces.includes(open.largest.face) && open.largest.volume > volume ? [open.largest.face] : faces;
  });
}

/** Tells the outside of each body from what lies within it or stands out from it. Takes over the surface's arrays. */
export function outerSkins(surface: Linked): Skins {
  const patchwork = patchworkOf(surface);
  const { patches, patchOf, against } = patchwork;
  const shells = outerFaces(patchwork).filter(({ length }) => length > 0);
  const partOf = new Int32Array(patches.length).fill(-1);
  const isBack = new Uint8Array(patches.length);
  shells.forEach((faces, shell) => {
    for (const face of faces) [partOf[patchOfFace(face)], isBack[patchOfFace(face)]] = [shell, face % 2];
  });
  let parts = shells.length;
  partOf.forEach((part, patch) => (partOf[patch] = part < 0 ? parts++ : part));

  const turned = new Array<number>(parts).fill(0);
  patchOf.forEach((patch, triangle) => {
    if (against[triangle] === isBack[patch]) return;
    turn(surface.triangles, triangle);
    turned[partOf[patch]]++;
  });
  const all = partition(surface, parts, (triangle) => partOf[patchOf[triangle]]);
  return { shells: all.slice(0, shells.length), sheets: all.slice(shells.length), turned };
}
