import { useSyncExternalStore } from 'react';
import { RETURN_PATH } from './auth-config';

const TOKEN = 'riverworthy.token';
const BY_PROVIDER = 'riverworthy.by-provider';

const provider = () => import('./provider');
const usesProvider = () => sessionStorage.getItem(BY_PROVIDER) !== null;

let session: { isSignedIn: boolean; problem?: string } = { isSignedIn: false };
const watchers = new Set<() => void>();

function watch(watcher: () => void) {
  watchers.add(watcher);
  return () => watchers.delete(watcher);
}

export const useSession = () => useSyncExternalStore(watch, () => session);

export const bearer = async (): Promise<string> =>
  (usesProvider() ? await (await provider()).accessToken() : localStorage.getItem(TOKEN)) ?? '';

const tokenIn = (link: string): string | undefined => {
  const [, fragment] = link.split('#');
  return new URLSearchParams(fragment).get('token') ?? undefined;
};

function keep(token: string): void {
  sessionStorage.removeItem(BY_PROVIDER);
  localStorage.setItem(TOKEN, token);
}

/** Takes a token or a whole sign-in link. The reload leaves nothing of the last user in memory. */
export function signInWith(typed: string): void {
  keep(tokenIn(typed) ?? typed);
  location.reload();
}

export async function signOut(problem?: string): Promise<void> {
  if (usesProvider()) await (await provider()).forget();
  else localStorage.removeItem(TOKEN);
  sessionStorage.removeItem(BY_PROVIDER);
  session = { isSignedIn: false, problem };
  for (const watcher of watchers) watcher();
}

async function returnFromProvider(): Promise<void> {
  let view = '/';
  try {
    view = await (await provider()).finishSignIn();
    sessionStorage.setItem(BY_PROVIDER, 'true');
  } finally {
    history.replaceState(null, '', view);
  }
}

/** Takes credentials out of the address, if it has any, or else goes on with those that are kept. */
export async function restoreSession(): Promise<void> {
  addEventListener('hashchange', () => tokenIn(location.hash) && location.reload());
  // Another tab signed in or out, and this one must not show one name while it signs with another.
  addEventListener('storage', ({ key }) => key === TOKEN && !usesProvider() && location.reload());
  try {
    const linked = tokenIn(location.hash);
    if (linked) {
      keep(linked);
      history.replaceState(null, '', location.pathname + location.search);
    } else if (location.pathname === RETURN_PATH) await returnFromProvider();
    session = { isSignedIn: usesProvider() || localStorage.getItem(TOKEN) !== null };
  } catch (error) {
    session = { isSignedIn: false, problem: (error as Error).message };
  }
}
