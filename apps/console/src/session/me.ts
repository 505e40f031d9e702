import { createContext, use } from 'react';
import type { Me, Role } from '../api/types';

export const MeContext = createContext<Me | undefined>(undefined);

export const useMe = () => use(MeContext) as Me;

export const useRole = (role: Role): boolean => useMe().actsAs.includes(role);

export const useMaySubmit = (): boolean =>
  useMe().actsAs.some((role) => role === 'engineer' || role === 'surveyor');
