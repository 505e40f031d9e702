// The meshing library drops layers and the names of bodies, but it keeps colours. So each layer or body is painted
// in a colour of its own before meshing, and is known by it afterwards.

const LEVELS = 32;
// Odd steps, which no colour of the file's own falls on.
const [DARKEST, STEP] = [0.2137, 0.0241];

/** Red, green and blue from 0 to 1, for a tag up to 32,767. */
export const colourOf = (tag: number): number[] =>
  [1, LEVELS, LEVELS ** 2].map((place) => DARKEST + STEP * (Math.floor(tag / place) % LEVELS));

/** The library reads colours as sRGB, and gives them back linear. */
export function tagOf(colour: readonly number[] | null | undefined): number | undefined {
  const levels = colour?.map((linear) => (1.055 * linear ** (1 / 2.4) - 0.055 - DARKEST) / STEP);
  if (!levels?.every((level) => level > -1 && Math.abs(level - Math.round(level)) < 0.002)) return undefined;
  return levels.reduce((tag, level, i) => tag + Math.round(level) * LEVELS ** i, 0);
}
