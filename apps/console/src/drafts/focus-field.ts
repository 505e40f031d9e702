import { joinPath } from '@riverworthy/dossier';
import type { Keys } from '../form/tree';

/** Puts the focus on a field or, where that is not there yet, on the nearest thing that will hold it. Gives the undoing of its mark. */
export function focusField(keys: Keys): (() => void) | undefined {
  if (!keys.length) return undefined;
  const field = document.querySelector(`[data-path="${CSS.escape(joinPath(keys))}"]`);
  if (!field) return focusField(keys.slice(0, -1));
  field.classList.add('sought');
  const control = field.querySelector<HTMLElement>('input, select, button');
  control?.focus({ preventScroll: true });
  control?.scrollIntoView({ block: 'center', inline: 'nearest' });
  return () => field.classList.remove('sought');
}
