import { chapterHeading } from '@riverworthy/figures';
import { useWindowVirtualizer } from '@tanstack/react-virtual';
import { type KeyboardEvent, type ReactNode, useCallback, useEffect, useEffectEvent, useState } from 'react';
import { useCurrent } from '../assessments/current';
import type { Entry, Line } from './arrange';

const ROW_PX = 44;
const STEPS: Partial<Record<string, number>> = { ArrowDown: 1, ArrowUp: -1 };

function moveFocus(event: KeyboardEvent<HTMLElement>): void {
  const rows = [...event.currentTarget.querySelectorAll<HTMLElement>('.finding-head')];
  const [at, step] = [rows.indexOf(event.target as HTMLElement), STEPS[event.key]];
  if (at < 0 || !step) return;
  event.preventDefault();
  rows[at + step]?.focus();
}

interface Props {
  lines: Line[];
  /** The key of the line to bring into view at first. */
  startAt?: string;
  children: (entry: Entry) => ReactNode;
}

/** Draws only the lines near the screen, so that thousands stay quick. */
export function FindingList({ lines, startAt, children }: Props) {
  const { rulebook } = useCurrent().assessment;
  const [top, setTop] = useState(0);
  const list = useWindowVirtualizer({
    count: lines.length,
    estimateSize: () => ROW_PX,
    getItemKey: useCallback((i: number) => lines[i].key, [lines]),
    overscan: 12,
    scrollMargin: top,
    scrollPaddingStart: ROW_PX,
  });
  const reveal = useEffectEvent(() => {
    const at = lines.findIndex(({ key }) => key === startAt);
    if (at >= 0 && top + at * ROW_PX > innerHeight * 0.7) list.scrollToIndex(at, { align: 'start' });
  });
  const isPlaced = top > 0;
  useEffect(() => {
    if (!isPlaced) return undefined;
    // After the router has put the page at its top.
    const frame = requestAnimationFrame(() => reveal());
    return () => cancelAnimationFrame(frame);
  }, [isPlaced]);

  return (
    <div className="findings">
      <div className="finding-columns" aria-hidden>
        <span>Verdict</span>
        <span>Provision</span>
        <span>Requirement</span>
        <span className="number">Required</span>
        <span className="number">Actual</span>
        <span className="number">Margin</span>
      </div>
      <ul
        aria-label="Findings"
        ref={(element) => void (element && setTop(Math.round(element.getBoundingClientRect().top + scrollY)))}
        style={{ height: list.getTotalSize() }}
        onKeyDown={moveFocus}
      >
        {list.getVirtualItems().map(({ index, start }) => {
          const line = lines[index];
          return (
            <li
              key={line.key}
              ref={list.measureElement}
              data-index={index}
              aria-posinset={index + 1}
              aria-setsize={lines.length}
              style={{ top: start - top }}
            >
              {'finding' in line ? (
                children(line)
              ) : (
                <h2>
                  {chapterHeading(rulebook, line.chapter)} <span className="quiet">{line.count}</span>
                </h2>
              )}
            </li>
          );
        })}
      </ul>
    </div>
  );
}
