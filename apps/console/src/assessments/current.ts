import type { Assessment } from '@riverworthy/rulebook';
import { useOutletContext } from 'react-router';
import type { AssessmentSummary } from '../api/answers';

export interface Current {
  assessment: Assessment & Omit<AssessmentSummary, 'outcome'>;
  /** The address of its page. */
  home: string;
  /** Only the latest revision can be followed. */
  isLatest: boolean;
}

/** The assessment whose page a view is on. */
export const useCurrent = () => useOutletContext<Current>();

export const apiPathOf = (id: string): string => `/v1/assessments/${encodeURIComponent(id)}`;
