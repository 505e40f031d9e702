import type { Dossier, Stow } from '@riverworthy/dossier';
import { type Worked, formula, given, missing, stated } from '@riverworthy/rulebook';
import { type Flotation, draughtAt } from '@riverworthy/stability';
import { type VesselModel, windageOf } from '@riverworthy/vessel';

type Span = readonly [number, number];
type Profile = NonNullable<Dossier['hull']['windageProfile']>;

/** An area and its centre. */
export interface Patch {
  area: number;
  x: number;
  z: number;
}

// In metres. Only where a sloping edge of the profile crosses the cargo do strips lose anything.
const WIDEST_STRIP = 0.25;

// Of the hull's length and height: an outline drawn by hand may stop a little short.
const LEAST_REACH = 0.98;

function joined(patches: readonly Patch[]): Patch {
  const sum = (of: (patch: Patch) => number) =>
    patches.reduce((all, patch) => all + patch.area * of(patch), 0);
  const area = sum(() => 1);
  return { area, x: area && sum(({ x }) => x) / area, z: area && sum(({ z }) => z) / area };
}

/** The pieces between the sorted values. */
export function between(values: readonly number[]): Span[] {
  const cuts = [...new Set(values)].sort((a, b) => a - b);
  return cuts.slice(1).map((to, i) => [cuts[i], to]);
}

export const covers = ([from, to]: Span, at: number): boolean => from < at && at < to;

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
  return joined(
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

function cargoSide(profile: Profile, stows: readonly Stow[]): Patch {
  const known = measured.get(stows);
  if (known?.profile === profile) return known.patch;
  const patch = stows.length ? cargoBeyond(profile, stows) : joined([]);
  measured.set(stows, { profile, patch });
  return patch;
}

export const areaAbove = (deck: number, stows: readonly Stow[]): number =>
  cargoBeyond(
    [],
    stows.map((stow) => ({ ...stow, z: [Math.max(deck, stow.z[0]), Math.max(deck, stow.z[1])] })),
  ).area;

export interface SideView extends Patch {
  A: Worked;
  /** Of the centre above the water. */
  height: number;
}

/** The vessel and its cargo above the water, seen from the side. */
export function sideView(
  { hull }: Dossier,
  model: VesselModel,
  stows: readonly Stow[],
  upright: Flotation,
): SideView {
  const profile = given(hull, 'windageProfile');
  const { above, below } = windageOf(profile, upright);
  const {
    x: [aft, fore],
    z: [keel, deck],
  } = model.hull.solid.bounds;
  const reach = between(profile.map(([x]) => x)).reduce((sum, [from, to]) => sum + to - from, 0);
  const top = Math.max(...profile.map(([, z]) => z));
  const spansHull = reach >= LEAST_REACH * (fore - aft) && top - keel >= LEAST_REACH * (deck - keel);
  if (!above.area || !below.area || !spansHull)
    throw missing(
      'hull.windageProfile',
      'The outline leaves out part of the hull. It must run the whole length, from the keel to the top of the vessel.',
    );
  const cargo = cargoSide(profile, stows);
  const whole = joined([above, cargo]);
  const own = stated('Side area of the vessel above the water, A0', above.area, 'm²');
  const A = cargo.area
    ? formula(
        'A = A0 + Ac',
        { A0: own, Ac: stated('Side area that the cargo adds, Ac', cargo.area, 'm²') },
        'm²',
      )
    : own;
  return { ...whole, A, height: whole.z - draughtAt(upright, whole.x) };
}
