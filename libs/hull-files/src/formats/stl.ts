import { InputError } from '@riverworthy/input';
import { SurfaceBuilder } from '../geometry/surface-builder';
import { counted, HULL_LIMITS, tooManyTriangles } from '../limits';
import { type Choice, Groups } from '../parts';
import type { Report } from '../repairs';
import { type Drawing, oneBody } from './drawing';
import { Scanner } from './scanner';

const HEADER = 84;
const RECORD = 50;

const viewOf = (bytes: Uint8Array) => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
const statedCount = (bytes: Uint8Array) => viewOf(bytes).getUint32(HEADER - 4, true);

/** The size tells, not the header: many programs start a binary file with "solid". */
export const fitsBinaryStl = (bytes: Uint8Array): boolean =>
  bytes.length > HEADER && Math.floor((bytes.length - HEADER) / RECORD) === statedCount(bytes);

function recordCount(bytes: Uint8Array): number {
  if (bytes.length < HEADER)
    throw new InputError(`The file has ${counted(bytes.length, 'byte')}, too few for a binary STL`);
  const [stated, held] = [statedCount(bytes), (bytes.length - HEADER) / RECORD];
  // A program that streams its output may leave the count at zero.
  if (stated === Math.floor(held) || (stated === 0 && Number.isInteger(held))) return Math.floor(held);
  throw new InputError(
    `The header of this binary STL gives ${counted(stated, 'triangle')}, but the file holds ${counted(Math.floor(held), 'triangle')}. It is cut short or damaged: export it again`,
  );
}

export function readBinaryStl(bytes: Uint8Array): Drawing {
  const count = recordCount(bytes);
  if (count > HULL_LIMITS.triangles) throw tooManyTriangles();
  const view = viewOf(bytes);
  const builder = new SurfaceBuilder();
  const vertex = (triangle: number, corner: number) => {
    // Each record starts with a normal, which is too often wrong to be of use.
    const at = HEADER + RECORD * triangle + 12 * (corner + 1);
    const x = view.getFloat32(at, true);
    const y = view.getFloat32(at + 4, true);
    const z = view.getFloat32(at + 8, true);
    if (!Number.isFinite(x + y + z))
      throw new InputError(
        `Triangle ${triangle + 1} has a corner at ${x}, ${y}, ${z}. Expected finite numbers`,
      );
    return builder.vertex(x, y, z);
  };
  for (let i = 0; i < count; i++) builder.triangle(vertex(i, 0), vertex(i, 1), vertex(i, 2));
  return { bodies: oneBody(builder.finish()) };
}

export function readAsciiStl(bytes: Uint8Array, choice: Choice, report: Report): Drawing {
  const scanner = new Scanner(bytes);
  const builder = new SurfaceBuilder();
  const expect = (keyword: string) => {
    if (!scanner.next() || !scanner.is(keyword)) throw scanner.expected(`"${keyword}"`);
  };
  const coordinate = () => {
    scanner.next();
    return scanner.number();
  };
  const vertex = () => {
    expect('vertex');
    return builder.vertex(coordinate(), coordinate(), coordinate());
  };
  const facet = () => {
    // Passes over the normal, which may be absent or NaN.
    for (let words = 0; !scanner.is('outer'); words++)
      if (!scanner.next() || words > 4) throw scanner.expected('"outer loop"');
    expect('loop');
    builder.triangle(vertex(), vertex(), vertex());
    expect('endloop');
    expect('endfacet');
  };

  const solids = new Groups();
  let isEnded = false;
  while (scanner.next()) {
    isEnded = scanner.is('endsolid') || scanner.is('end') || (isEnded && scanner.startsWith('#'));
    if (scanner.is('facet')) facet();
    else if (scanner.is('solid')) solids.begin([scanner.restOfLine().join(' ')], builder.triangleCount);
    else if (isEnded || scanner.is('color') || scanner.startsWith('#')) scanner.skipLine();
    else throw scanner.expected('"facet" or "endsolid"');
  }
  if (!isEnded)
    throw scanner.fault(
      'The file ends without "endsolid", so it may be cut short. If it is whole, add that line',
    );
  const { surface, parts } = solids.choose(builder.finish(), choice, report);
  return { bodies: oneBody(surface), parts };
}
