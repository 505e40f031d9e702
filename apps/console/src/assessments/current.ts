import type { Assessment } from '@riverworthy/rulebook';
import { useOutletContext } from 'react-router';
import type { Summary } from '../api/types';

export interface Current {
  assessment: Assessment & Omit<Summary, 'outcome'>;
  /** The address of its page. */
  home: string;
  /** Only the latest revision can be followed. */
  isLatest: boolean;
}

/** The assessment whose page a view is on. */
export const useCurrent = () => useOutletContext<Current>();

export const apiPathOf = (id: string): string => `/v1/assessments/${encodeURIComponent(id)}`;
