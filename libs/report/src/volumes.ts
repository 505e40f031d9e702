// Typst holds the layout of every page until the last is set, at 5 to 8 MB each. So a long report is cut into volumes.
import type { Block, Line, Row, Section, Table } from './document';

// Bytes of Typst's memory, fitted to reports of findings, of long tables and of large figures.
const COST = { block: 30e3, line: 16e3, letter: 600, letterOfFigure: 40 };
const MOST_LINES_UNDER_A_ROW = 500;
const FEWEST_ROWS = 3;

/** A section, or a run of its blocks. One that `continues` has its heading in an earlier volume. */
export type Extract = Section & { continues?: boolean };

const sum = <T>(items: readonly T[], of: (item: T) => number): number =>
  items.reduce((total, item) => total + of(item), 0);

const costOfLine = ({ text }: Line): number => COST.line + COST.letter * text.length;
const costOfRow = ({ cells, detail = [] }: Row): number =>
  sum(cells, ({ lines }) => Math.max(COST.line, sum(lines, costOfLine))) + sum(detail, costOfLine);

function costOf(block: Block): number {
  if (block.kind === 'table') return COST.block + sum(block.rows, costOfRow);
  if (block.kind === 'folded') return COST.block + sum(block.blocks, costOf);
  if (block.kind === 'figure') return COST.block + COST.letterOfFigure * block.svg.length;
  return COST.block + COST.letter * JSON.stringify(block).length;
}

/** About how many bytes Typst takes to set these. */
export const memoryToSet = (sections: readonly Section[]): number =>
  sum(sections, ({ blocks }) => sum(blocks, costOf));

/** How many of the first items fit. */
function countFitting<T>(items: readonly T[], cost: (item: T) => number, room: number): number {
  let left = room;
  const first = items.findIndex((item) => (left -= cost(item)) < 0);
  return first < 0 ? items.length : first;
}

/** A working that could fill a volume by itself goes on in rows of its own. */
function withShortRows({ rows, columns }: Table): Row[] {
  return rows.flatMap((row) => {
    const { detail = [] } = row;
    if (detail.length <= MOST_LINES_UNDER_A_ROW) return row;
    return Array.from({ length: Math.ceil(detail.length / MOST_LINES_UNDER_A_ROW) }, (_, i) => ({
      ...(i ? { cells: [{ lines: [], span: columns.length }], continues: true } : row),
      detail: detail.slice(i * MOST_LINES_UNDER_A_ROW, (i + 1) * MOST_LINES_UNDER_A_ROW),
    }));
  });
}

type Cut = [fitting: Block[], rest: Block[]];

function cutBlock(block: Block, room: number, mustTake: boolean): Cut {
  if (block.kind === 'folded') {
    const parts = cutBlocks(block.blocks, room - COST.block, mustTake);
    return parts.map((blocks) => (blocks.length ? [{ ...block, blocks }] : [])) as Cut;
  }
  if (block.kind !== 'table') return mustTake ? [[block], []] : [[], [block]];
  const rows = withShortRows(block);
  // The last row, which may be a total, never stands alone.
  const count = Math.min(countFitting(rows, costOfRow, room - COST.block), rows.length - FEWEST_ROWS);
  if (count < FEWEST_ROWS && !mustTake) return [[], [block]];
  const at = Math.max(1, count);
  return [rows.slice(0, at), rows.slice(at)].map((some) =>
    some.length ? [{ ...block, rows: some }] : [],
  ) as Cut;
}

/** With `mustTake`, something is taken even if it does not fit. */
function cutBlocks(blocks: Block[], room: number, mustTake: boolean): Cut {
  const count = countFitting(blocks, costOf, room);
  if (count === blocks.length) return [blocks, []];
  const whole = blocks.slice(0, count);
  const cutAt = (at: number): Cut => [blocks.slice(0, at), blocks.slice(at)];
  const cutWithin = (mustTakeOfIt: boolean): Cut => {
    const [fitting, rest] = cutBlock(blocks[count], room - sum(whole, costOf), mustTakeOfIt);
    return [
      [...whole, ...fitting],
      [...rest, ...blocks.slice(count + 1)],
    ];
  };
  const within = cutWithin(false);
  if (within[0].length > count) return within;
  // A figure stays with its note and its values where it can, and a heading always with what it heads.
  const afterTable = whole.findLastIndex(({ kind }) => kind === 'table' || kind === 'folded') + 1;
  if (afterTable || !mustTake) return cutAt(afterTable);
  const beforeHeadings = whole.findLastIndex(({ kind }) => kind !== 'heading') + 1;
  return beforeHeadings ? cutAt(beforeHeadings) : cutWithin(true);
}

/** Cuts between blocks or rows, so that each volume takes Typst about `budget` bytes at most. */
export function volumesOf(sections: readonly Section[], budget: number): Extract[][] {
  const volumes: Extract[][] = [[]];
  for (const section of sections) {
    for (let { blocks } = section, continues = false; ; volumes.push([])) {
      const volume = volumes[volumes.length - 1];
      const [fitting, rest] = cutBlocks(blocks, budget - memoryToSet(volume), volume.length === 0);
      if (fitting.length || !rest.length) {
        volume.push({ ...section, blocks: fitting, continues });
        continues = true;
      }
      if (!rest.length) break;
      blocks = rest;
    }
  }
  return volumes;
}
