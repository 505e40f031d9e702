import { HULL_LIMITS, tooManyTriangles } from '../limits';
import type { Surface } from './surface';

const doubles = new Float64Array(3);
const words = new Int32Array(doubles.buffer);

export function hashOf(x: number, y: number, z: number): number {
  // Adding zero makes −0 the same as 0.
  doubles[0] = x + 0;
  doubles[1] = y + 0;
  doubles[2] = z + 0;
  let hash = 0;
  for (let i = 0; i < 6; i++) {
    hash = Math.imul(hash ^ words[i], 0x9e3779b1);
    hash ^= hash >>> 15;
  }
  return hash;
}

/** Gathers triangles in flat arrays, and gives equal points one number. */
export class SurfaceBuilder {
  private coordinates = new Float64Array(3 * 256);
  private corners = new Uint32Array(3 * 256);
  /** An open-addressed table of vertex numbers, from 1. It is never more than half full. */
  private slots = new Uint32Array(2 * 256);
  private vertexCount = 0;
  private cornerCount = 0;

  /** Valid until the next vertex is added. */
  get positions(): Float64Array {
    return this.coordinates;
  }

  get triangleCount(): number {
    return this.cornerCount / 3;
  }

  vertex(x: number, y: number, z: number): number {
    if (3 * this.vertexCount === this.coordinates.length) this.makeRoomForVertices();
    const slot = this.slotOf(x, y, z);
    if (this.slots[slot] === 0) {
      const at = 3 * this.vertexCount;
      this.coordinates[at] = x;
      this.coordinates[at + 1] = y;
      this.coordinates[at + 2] = z;
      this.slots[slot] = ++this.vertexCount;
    }
    return this.slots[slot] - 1;
  }

  triangle(a: number, b: number, c: number): void {
    if (this.cornerCount === 3 * HULL_LIMITS.triangles) throw tooManyTriangles();
    if (this.cornerCount === this.corners.length) {
      const larger = new Uint32Array(2 * this.corners.length);
      larger.set(this.corners);
      this.corners = larger;
    }
    this.corners[this.cornerCount++] = a;
    this.corners[this.cornerCount++] = b;
    this.corners[this.cornerCount++] = c;
  }

  finish(): Surface {
    return {
      positions: this.coordinates.subarray(0, 3 * this.vertexCount),
      triangles: this.corners.subarray(0, this.cornerCount),
    };
  }

  private slotOf(x: number, y: number, z: number): number {
    const { slots, coordinates } = this;
    const mask = slots.length - 1;
    for (let slot = hashOf(x, y, z) & mask; ; slot = (slot + 1) & mask) {
      const at = 3 * (slots[slot] - 1);
      if (at < 0 || (coordinates[at] === x && coordinates[at + 1] === y && coordinates[at + 2] === z))
        return slot;
    }
  }

  private makeRoomForVertices(): void {
    if (this.vertexCount > 3 * HULL_LIMITS.triangles) throw tooManyTriangles();
    const old = this.coordinates;
    this.coordinates = new Float64Array(2 * old.length);
    this.coordinates.set(old);
    this.slots = new Uint32Array(2 * this.slots.length);
    for (let at = 0; at < old.length; at += 3)
      this.slots[this.slotOf(old[at], old[at + 1], old[at + 2])] = at / 3 + 1;
  }
}

/** Gives vertices at the same point one number. */
export function welded({ positions, triangles }: Surface): Surface {
  const builder = new SurfaceBuilder();
  const numbers = new Uint32Array(positions.length / 3).map((_, i) =>
    builder.vertex(positions[3 * i], positions[3 * i + 1], positions[3 * i + 2]),
  );
  return { positions: builder.finish().positions, triangles: triangles.map((vertex) => numbers[vertex]) };
}
