interface AuthConfig {
  oidc?: { issuer: string; clientId: string; audience?: string; scope?: string };
}

export async function authConfig(): Promise<AuthConfig> {
  const response = await fetch('/auth/config');
  return response.ok ? (response.json() as Promise<AuthConfig>) : {};
}
