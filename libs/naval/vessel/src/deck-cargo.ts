// What blocks of cargo add to the side view, and the plan of their tops.
import type { Dossier, Stow } from '@riverworthy/dossier';

type Span = readonly [number, number];
export type Profile = NonNullable<Dossier['hull']['windageProfile']>;

/** An area and its centre. */
export interface Patch {
  area: number;
  x: number;
  z: number;
}

// In metres. Only where a sloping edge of the profile crosses the cargo do strips lose anything.
const WIDEST_STRIP = 0.25;

export function joinedPatches(patches: readonly Patch[]): Patch {
  const sum = (of: (patch: Patch) => number) =>
    patches.reduce((all, patch) => all + patch.area * of(patch), 0);
  const area = sum(() => 1);
  return { area, x: area && sum(({ x }) => x) / area, z: area && sum(({ z }) => z) / area };
}

/** The pieces between the sorted values. */
function between(values: readonly number[]): Span[] {
  const cuts = [...new Set(values)].sort((a, b) => a - b);
  return cuts.slice(1).map((to, i) => [cuts[i], to]);
}

const covers = ([from, to]: Span, at: number): boolean => from < at && at < to;

/** The heights at which a vertical line crosses the outline. */
const crossings = (profile: Profile, x: number): number[] =>
  profile.flatMap(([x0, z0], i) => {
    const [x1, z1] = profile[(i + 1) % profile.length];
    return x0 < x === x1 < x ? [] : z0 + ((z1 - z0) * (x - x0)) / (x1 - x0);
  });

function cargoInStrip(profile: Profile, stows: readonly Stow[], x: number, width: number): Patch[] {
  const blocks = stows.filter((stow) => covers(stow.x, x)).map(({ z }) => z);
  const edges = blocks.length ? crossings(profile, x) : [];
  return between([...blocks.flat(), ...edges]).flatMap(([from, to]) => {
    const z = (from + to) / 2;
    const hidden = edges.filter((edge) => edge > z).length % 2 === 1;
    return hidden || !blocks.some((block) => covers(block, z)) ? [] : { area: width * (to - from), x, z };
  });
}

/** What the cargo adds to the side view. Blocks behind one another, or behind the vessel's own outline, count once. */
function cargoBeyond(profile: Profile, stows: readonly Stow[]): Patch {
  const pieces = between([...stows.flatMap(({ x }) => x), ...profile.map(([x]) => x)]);
  return joinedPatches(
    pieces.flatMap(([from, to]) => {
      const strips = Math.ceil((to - from) / WIDEST_STRIP);
      const width = (to - from) / strips;
      return Array.from({ length: strips }, (_, i) =>
        cargoInStrip(profile, stows, from + (i + 0.5) * width, width),
      ).flat();
    }),
  );
}

// Every criterion, side and step of a search asks for the same cargo.
const measured = new WeakMap<readonly Stow[], { profile: Profile; patch: Patch }>();

export function cargoSide(profile: Profile, stows: readonly Stow[]): Patch {
  const known = measured.get(stows);
  if (known?.profile === profile) return known.patch;
  const patch = stows.length ? cargoBeyond(profile, stows) : joinedPatches([]);
  measured.set(stows, { profile, patch });
  return patch;
}

export const cargoAreaAbove = (deck: number, stows: readonly Stow[]): number =>
  cargoBeyond(
    [],
    stows.map((stow) => ({ ...stow, z: [Math.max(deck, stow.z[0]), Math.max(deck, stow.z[1])] })),
  ).area;

/** The tops of the cargo seen from above, in cells, each with its height over the deck. */
export function cargoTops(stows: readonly Stow[], { meanDeck, depth }: { meanDeck: number; depth: number }) {
  // House tops raise the mean, so the deck under the cargo may lie lower.
  const footOf = ({ z }: Stow) => (z[0] >= depth ? Math.min(z[0], meanDeck) : meanDeck);
  const high = stows.filter((stow) => stow.z[1] > footOf(stow));
  const across = between(high.flatMap(({ y }) => y));
  return between(high.flatMap(({ x }) => x)).flatMap(([aft, fore]) => {
    const abreast = high.filter(({ x }) => covers(x, (aft + fore) / 2));
    return across.flatMap(([from, to]) => {
      const here = abreast.filter(({ y }) => covers(y, (from + to) / 2));
      const rise = Math.max(...here.map(({ z }) => z[1])) - Math.min(...here.map(footOf));
      return here.length ? { area: (fore - aft) * (to - from), rise } : [];
    });
  });
}
