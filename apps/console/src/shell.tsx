import { SERVICE_LABELS } from '@riverworthy/figures';
import { useQuery } from '@tanstack/react-query';
import { Link, NavLink, Outlet, ScrollRestoration } from 'react-router';
import { resource } from './api/queries';
import type { Caller, Status } from './api/answers';
import mark from './mark.svg';
import { signOut, useSession } from './session/credentials';
import { MeContext } from './session/me';
import { SignIn } from './session/sign-in';
import { Loaded, Notice } from './ui/states';

function ServicesAway() {
  const { data } = useQuery({
    ...resource<Status>('/v1/status'),
    refetchInterval: 30_000,
  });
  const away = data?.services.filter(({ up }) => !up).map(({ service }) => SERVICE_LABELS[service]);
  if (!away?.length) return null;
  return <Notice tone="needs-review">Not running: {away.join(', ')}. Work for them waits.</Notice>;
}

function SignedIn() {
  const query = useQuery(resource<Caller>('/v1/me'));
  const me = query.data;
  return (
    <>
      <header className="masthead">
        <a className="skip" href="#content">
          Skip to the content
        </a>
        <Link className="brand" to="/assessments">
          <img src={mark} alt="" width={24} height={24} /> Riverworthy
        </Link>
        <nav aria-label="Main">
          <NavLink to="/assessments">Assessments</NavLink>
          <NavLink to="/register">Register</NavLink>
          <NavLink to="/rules">Rules</NavLink>
        </nav>
        <span className="who">
          {me?.name} <small>{me?.roles.join(', ')}</small>
        </span>
        <button onClick={() => void signOut()}>Sign out</button>
      </header>
      <main id="content" tabIndex={-1}>
        <ServicesAway />
        <Loaded query={query}>
          {(signedIn) => (
            <MeContext value={signedIn}>
              <Outlet />
            </MeContext>
          )}
        </Loaded>
      </main>
      <ScrollRestoration />
    </>
  );
}

export function Shell() {
  const { isSignedIn, problem } = useSession();
  return isSignedIn ? <SignedIn /> : <SignIn problem={problem} />;
}
