import type { Rulebook } from '@riverworthy/rulebook';
import { QUOTED_REASONS } from './quoted-reasons';

const chapter = (id: string, title: string) => ({ id, name: `Chapter ${id}`, title });

export const UNECE_R61: Rulebook = {
  id: 'unece-r61',
  name: 'UNECE Resolution No. 61',
  editions: [
    { id: '2011', name: 'Chapter 20B as of 2011' },
    { id: 'early-draft', name: 'Early draft of Chapter 20B' },
  ],
  chapters: [
    chapter('2', 'Vessel identification'),
    chapter('3', 'Shipbuilding requirements'),
    chapter('10', 'Anchors and mooring'),
    chapter('15', 'Passenger vessels'),
    chapter('17', 'Floating equipment'),
    chapter('20B', 'River-sea vessels'),
    { id: 'A7', name: 'Appendix 7', title: 'Signal lights and radar' },
  ],
  scope:
    'The outcome speaks only for sections 2-7, 3-4.1.9 and 10-1, Chapters 15, 17 and 20B and Appendix 7 of UNECE Resolution No. 61. The other chapters were not assessed.',
  chapterOf: (provision) => provision.split('-')[0],
  // Chapter 8 of the 2005 text became section 10-1.
  renumbered: [{ former: '8-', now: '10-1.' }],
  quotedReasons: QUOTED_REASONS,
};
