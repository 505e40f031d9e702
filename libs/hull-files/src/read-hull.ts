import type { Dossier, HullFileOptions } from '@riverworthy/dossier';
import type { Mesh } from '@riverworthy/hydrostatics';
import { InputError } from '@riverworthy/input';
import { gunzipSync } from 'fflate';

export interface HullFile {
  name: string;
  content: Uint8Array;
}
export interface Repair {
  kind: string;
  message: string;
}
export interface Hull {
  mesh: Mesh;
  repairs: Repair[];
}

const METRES = { m: 1, cm: 0.01, mm: 0.001, ft: 0.3048, in: 0.0254 };

function cornersOf(content: Uint8Array): number[] {
  const view = new DataView(content.buffer, content.byteOffset, content.length);
  const corners: number[] = [];
  if (content.length >= 84 && content.length === 84 + 50 * view.getUint32(80, true)) {
    for (let at = 84; at < content.length; at += 50)
      for (let i = 3; i < 12; i++) corners.push(view.getFloat32(at + 4 * i, true));
  } else
    for (const match of new TextDecoder().decode(content).matchAll(/vertex\s+(\S+)\s+(\S+)\s+(\S+)/g))
      corners.push(Number(match[1]), Number(match[2]), Number(match[3]));
  return corners;
}

export async function readHull({ name, content }: HullFile, options: HullFileOptions = {}): Promise<Hull> {
  const corners = cornersOf(content[0] === 0x1f && content[1] === 0x8b ? gunzipSync(content) : content);
  if (corners.length === 0) throw new InputError({ file: name, message: 'The file holds no triangles' });
  const factor = METRES[options.unit ?? 'm'] * (options.scale ?? 1);
  const numbers = new Map<string, number>();
  const positions: number[] = [];
  const triangles = Uint32Array.from({ length: corners.length / 3 }, (_, i) => {
    const point = corners.slice(3 * i, 3 * i + 3);
    const key = point.join();
    const number = numbers.get(key) ?? positions.push(...point.map((value) => value * factor)) / 3 - 1;
    numbers.set(key, number);
    return number;
  });
  return { mesh: { positions: Float64Array.from(positions), triangles }, repairs: [] };
}

export async function readDossierHull(
  { hull }: Pick<Dossier, 'vessel' | 'hull'>,
  readFile: (name: string) => Promise<Uint8Array>,
): Promise<Hull> {
  if (!hull.file) throw new InputError({ path: 'hull.file', message: 'The dossier names no hull file' });
  return readHull({ name: hull.file, content: await readFile(hull.file) }, hull);
}
