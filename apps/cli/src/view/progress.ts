const WIDTH = 24;
const CLEAR_LINE = '\r\u001b[2K';

export interface ProgressBar {
  show: (label: string, done: number, total: number) => void;
  clear: () => void;
}

/** A bar on standard error. It stays silent unless that is a terminal. */
export function progressBar(): ProgressBar {
  let shown = false;
  return {
    show(label, done, total) {
      if (!process.stderr.isTTY || total === 0) return;
      const filled = Math.floor((WIDTH * done) / total);
      process.stderr.write(
        `${CLEAR_LINE}${'█'.repeat(filled)}${'░'.repeat(WIDTH - filled)} ${done}/${total} ${label}`,
      );
      shown = true;
    },
    clear() {
      if (shown) process.stderr.write(CLEAR_LINE);
      shown = false;
    },
  };
}
