import { attitudeOf, boxMesh, Solid } from '..';
import { wigley } from '../../test/hulls';
import { Kernel } from './kernel';

const attitude = attitudeOf(0.3, 0.01);
const totalsOf = (kernel, { tree }) => [...kernel.immerse(tree, attitude, 2)];

it('gives the same bits while its memory grows, fills and is used again', () => {
  const solids = [3, 20, 19, 18, 3, 17, 20, 19, 18, 20].map((divisions) => Solid.of(wigley(divisions)));
  const alone = solids.map((solid) => totalsOf(new Kernel(), solid));
  const cramped = new Kernel(1);
  const round = () => solids.map((solid) => totalsOf(cramped, solid));
  expect([round(), round()]).toEqual([alone, alone]);
});

it('stops growing, however many solids pass through it', () => {
  const kernel = new Kernel(2 ** 16);
  for (let length = 1; length < 500; length++)
    totalsOf(kernel, Solid.of(boxMesh({ length, breadth: 4, depth: 3 })));
  expect(kernel['program'].memory.buffer.byteLength).toBe(2 ** 16);
});

it('finds nothing in a solid without triangles', () =>
  expect(new Set(totalsOf(new Kernel(), new Solid(new Float64Array())))).toEqual(new Set([0])));
