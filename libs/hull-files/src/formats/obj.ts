import { dot, minus, norm } from '@riverworthy/hydrostatics';
import { areaVectorOf, mean, pointsOf, sidesOf, triangulate } from '../geometry/polygon';
import { SurfaceBuilder } from '../geometry/surface-builder';
import { counted, HULL_LIMITS, tooManyTriangles } from '../limits';
import { type Choice, Groups } from '../parts';
import type { Report } from '../repairs';
import { type Drawing, oneBody } from './drawing';
import { Scanner } from './scanner';

/** A face whose corners leave its plane by more than this share of its size is warped. */
const FLAT = 1e-4;
const MOST_GROUPS = 20;
const FREE_FORM = new Set(['surf', 'bsp', 'bzp', 'cdp']);
const WITHOUT_BEARING =
  /^(vp|vc|s|mg|l|p|usemtl|mtllib|usemap|maplib|lod|bevel|[cd]_interp|(shadow|trace)_obj|[cs]tech|cstype|deg|bmat|step|curv2?|parm|trim|hole|scrv|sp|end|con)$/;

/** Adds the triangles of a polygon, and tells whether it is warped. */
function addPolygon(builder: SurfaceBuilder, corners: number[]): boolean {
  const points = pointsOf(builder.positions, corners);
  const [normal, centre] = [areaVectorOf(points), mean(points)];
  const isWarped = points.some(
    (point) => Math.abs(dot(minus(point, centre), normal)) > FLAT * norm(normal) ** 1.5,
  );
  // A fan from the middle favours neither diagonal, so a symmetric hull stays symmetric.
  if (isWarped && sidesOf(points).every((side) => dot(areaVectorOf([centre, ...side]), normal) > 0)) {
    const hub = builder.vertex(...centre);
    for (const [from, to] of sidesOf(corners)) builder.triangle(hub, from, to);
  } else {
    const triangles = triangulate(builder.positions, corners);
    for (let i = 0; i < triangles.length; i += 3)
      builder.triangle(triangles[i], triangles[i + 1], triangles[i + 2]);
  }
  return isWarped;
}

/** Moves to the next word of a statement, which a backslash continues on the next line. */
function nextArgument(scanner: Scanner): boolean {
  if (!scanner.nextOnLine() || scanner.startsWith('#')) return false;
  return scanner.startsWith('\\') ? scanner.next() : true;
}

function cornersOf(scanner: Scanner, vertices: readonly number[]): number[] {
  const corners: number[] = [];
  while (nextArgument(scanner)) {
    const index = scanner.index();
    // Negative numbers count back from the latest vertex.
    const vertex = vertices.at(index > 0 ? index - 1 : index);
    if (!index || vertex === undefined)
      throw scanner.expected(
        `the number of one of the ${counted(vertices.length, 'vertex', 'vertices')} given so far`,
      );
    if (corners.push(vertex) > HULL_LIMITS.polygonCorners)
      throw scanner.fault(`The face has more than ${counted(HULL_LIMITS.polygonCorners, 'corner')}`);
    if (scanner.endsWith('\\') && !scanner.nextOnLine()) scanner.passLineEnd();
  }
  if (corners.length < 3)
    throw scanner.fault(`The face has ${counted(corners.length, 'corner')}. Expected three or more`);
  return corners;
}

export function readObj(bytes: Uint8Array, choice: Choice, report: Report): Drawing {
  const scanner = new Scanner(bytes);
  const builder = new SurfaceBuilder();
  const vertices: number[] = [];
  const groups = new Groups();
  let object = '';
  const warped = { count: 0, firstLine: 0 };
  const coordinate = () => {
    nextArgument(scanner);
    return scanner.number();
  };

  while (scanner.next()) {
    if (scanner.is('v')) {
      if (vertices.push(builder.vertex(coordinate(), coordinate(), coordinate())) > 3 * HULL_LIMITS.triangles)
        throw tooManyTriangles();
    } else if (scanner.is('f')) {
      const corners = cornersOf(scanner, vertices);
      if (corners.length === 3) builder.triangle(corners[0], corners[1], corners[2]);
      else if (addPolygon(builder, corners) && warped.count++ === 0) warped.firstLine = scanner.line;
    } else if (scanner.is('o') || scanner.is('g')) {
      const isObject = scanner.is('o');
      const words: string[] = [];
      while (nextArgument(scanner)) if (words.length < MOST_GROUPS) words.push(scanner.word());
      if (isObject) object = words.join(' ');
      // A face may be in several groups, but some programs write one name with spaces.
      groups.begin(
        [...new Set([object, ...(isObject ? [] : [words.join(' '), ...words])])],
        builder.triangleCount,
      );
    } else if (!scanner.startsWith('#') && !scanner.is('vn') && !scanner.is('vt')) {
      const keyword = scanner.word().toLowerCase();
      if (FREE_FORM.has(keyword))
        throw scanner.fault('The file holds NURBS surfaces. Export it as a polygon mesh');
      if (!WITHOUT_BEARING.test(keyword)) throw scanner.expected('an OBJ statement such as "v" or "f"');
      while (nextArgument(scanner));
    }
    scanner.skipLine();
  }
  if (warped.count > 0)
    report(
      'non-planar-faces',
      `Spanned ${counted(warped.count, 'non-planar face')} with triangles, the first on line ${warped.firstLine}.`,
    );
  const { surface, parts } = groups.choose(builder.finish(), choice, report);
  return { bodies: oneBody(surface), parts };
}
