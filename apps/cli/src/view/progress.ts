const WIDTH = 24;
const CLEAR_LINE = '\r\u001b[2K';

export interface ProgressBar {
  show: (label: string, done: number, total: number) => void;
  clear: () => void;
}

/** A line on standard error that is written over. It stays silent unless that is a terminal. */
export function statusLine(): { show: (text: string) => void; clear: () => void } {
  let shown = false;
  return {
    show(text) {
      if (!process.stderr.isTTY) return;
      process.stderr.write(`${CLEAR_LINE}${text}`);
      shown = true;
    },
    clear() {
      if (shown) process.stderr.write(CLEAR_LINE);
      shown = false;
    },
  };
}

export function progressBar(): ProgressBar {
  const { show, clear } = statusLine();
  return {
    show(label, done, total) {
      if (total === 0) return;
      const filled = Math.floor((WIDTH * done) / total);
      show(`${'█'.repeat(filled)}${'░'.repeat(WIDTH - filled)} ${done}/${total} ${label}`);
    },
    clear,
  };
}
