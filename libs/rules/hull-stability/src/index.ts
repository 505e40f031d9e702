import { section } from '@riverworthy/rulebook';
import { structureAnnexes, structureRules } from './structure';

export const hullStability = section({
  service: 'hull-stability',
  // Each part adds one member, and its rules ask for that member alone.
  prepare: () => ({}),
  rules: [...structureRules],
  sweeps: [],
  annexes: (context) => [...structureAnnexes(context)],
});
