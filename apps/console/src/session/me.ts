import { createContext, use } from 'react';
import type { Caller } from '../api/answers';
import type { Role } from '../api/types';

export const MeContext = createContext<Caller | undefined>(undefined);

export const useMe = () => use(MeContext) as Caller;

export const useRole = (role: Role): boolean => useMe().actsAs.includes(role);

export const useMaySubmit = (): boolean =>
  useMe().actsAs.some((role) => role === 'engineer' || role === 'surveyor');
