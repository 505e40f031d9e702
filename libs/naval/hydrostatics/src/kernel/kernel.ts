import compile from 'watr/compile';
import type { Attitude } from '../geometry';
import type { Tree } from '../tree';
import { bytesOf, nodeBytesOf, writeTree } from './layout';
import { programText, TOTALS_LENGTH } from './program';

interface Program {
  memory: { buffer: ArrayBuffer; grow(pages: number): void };
  immerse: (...operands: number[]) => void;
}

// TypeScript has these types only together with those of a browser.
declare const WebAssembly: {
  Module: new (binary: Uint8Array) => object;
  Instance: new (module: object) => { exports: Program };
};

const PAGE_BYTES = 2 ** 16;
const FIRST_TREE = 256;
const MOST_BYTES = 2 ** 32 - PAGE_BYTES;
// Room for a hull and all the spaces that are cut from it.
const LARGEST_TREES_HELD = 6;

/**
 * The compiled program, and copies of the trees that it has been asked about. When its memory is full it forgets them
 * all and copies again, so nothing has to be freed.
 */
export class Kernel {
  private readonly program: Program;
  private totals: Float64Array;
  private starts = new WeakMap<Tree, number>();
  private used = FIRST_TREE;

  /** Pages cost nothing until they are written, but growing makes the engine recompile code and collect garbage. */
  constructor(firstBytes = 32 * 2 ** 20) {
    const binary = compile(programText(Math.ceil(firstBytes / PAGE_BYTES))) as Uint8Array;
    this.program = new WebAssembly.Instance(new WebAssembly.Module(binary)).exports;
    this.totals = new Float64Array(this.program.memory.buffer, 0, TOTALS_LENGTH);
  }

  /** The program's totals. They last until the next call. */
  // prettier-ignore
  immerse(tree: Tree, { forward, port, up }: Attitude, level: number): Float64Array {
    const start = this.starts.get(tree) ?? this.copy(tree);
    this.program.immerse(
      start, start + nodeBytesOf(tree),
      forward[0], forward[1], forward[2], port[0], port[1], port[2], up[0], up[1], up[2], level,
    );
    return this.totals;
  }

  private copy(tree: Tree): number {
    const { memory } = this.program;
    const bytes = bytesOf(tree);
    if (FIRST_TREE + bytes > MOST_BYTES)
      throw new RangeError('The solid has too many triangles to be integrated');
    const lacking = Math.min(FIRST_TREE + LARGEST_TREES_HELD * bytes, MOST_BYTES) - memory.buffer.byteLength;
    if (lacking > 0) {
      memory.grow(Math.ceil(lacking / PAGE_BYTES));
      this.totals = new Float64Array(memory.buffer, 0, TOTALS_LENGTH);
    }
    if (this.used + bytes > memory.buffer.byteLength) {
      this.starts = new WeakMap();
      this.used = FIRST_TREE;
    }
    const start = this.used;
    // Each tree starts a cache line, and so does each of its nodes.
    this.used += 64 * Math.ceil(bytes / 64);
    writeTree(tree, memory.buffer, start);
    this.starts.set(tree, start);
    return start;
  }
}
