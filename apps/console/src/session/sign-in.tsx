import { useMutation, useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import mark from '../mark.svg';
import { Form } from '../ui/controls';
import { useTitle } from '../ui/page';
import { Failure, Notice } from '../ui/states';
import { authConfig } from './auth-config';
import { signInWith } from './credentials';

export function SignIn({ problem }: { problem?: string }) {
  useTitle('Sign in');
  const [token, setToken] = useState('');
  const { data: config } = useQuery({ queryKey: ['auth'], queryFn: authConfig });
  const leave = useMutation({ mutationFn: async () => (await import('./provider')).beginSignIn() });
  return (
    <main className="sign-in card stack">
      <h1 className="row">
        <img src={mark} alt="" width={32} height={32} /> Riverworthy
      </h1>
      <p className="quiet">Assessment of inland and river-sea vessels under UNECE Resolution No. 61</p>
      {problem && <Notice tone="fail">You are not signed in. {problem}</Notice>}
      {config?.oidc && (
        <button className="primary" onClick={() => leave.mutate()}>
          Sign in with your organisation
        </button>
      )}
      <Failure error={leave.error} />
      <Form onSubmit={() => signInWith(token.trim())}>
        <label className="labelled">
          Token or sign-in link
          <input
            type="password"
            required
            pattern="\s*[!-~]+\s*"
            title="A token has Latin letters, digits and signs, and no spaces"
            autoComplete="off"
            value={token}
            onChange={({ target }) => setToken(target.value)}
          />
        </label>
        <button className={config?.oidc ? undefined : 'primary'}>Sign in</button>
      </Form>
      <p className="quiet">
        <code>riverworthy serve</code> prints a sign-in link, and an administrator can issue you a token. This
        browser keeps it until you sign out.
      </p>
    </main>
  );
}
