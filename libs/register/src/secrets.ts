import { InputError } from '@riverworthy/input';
import { type AuthorityEntry, type Connector, HIDDEN } from './api';
import type { Keyring } from './keyring';

/** With `secrets`, the connector holds placeholders, and this their values, encrypted. */
export type StoredEntry = AuthorityEntry & { secrets?: string };

export const LOCKED =
  'its secrets were encrypted with another key. Set RIVERWORTHY_SECRETS_KEY to that key, or enter the secrets again';

/** A copy with each secret and header value replaced. */
function withSecrets(connector: Connector, replace: (value: string, name: string) => string): Connector {
  const copy = structuredClone(connector);
  if (copy.type === 'riverworthy') copy.secret = replace(copy.secret, 'secret');
  if (copy.type === 'http' && copy.notices)
    copy.notices.secret = replace(copy.notices.secret, 'notices.secret');
  if ('headers' in copy && copy.headers)
    for (const [name, value] of Object.entries(copy.headers))
      copy.headers[name] = replace(value, `headers.${name}`);
  return copy;
}

function secretsOf(connector?: Connector): Record<string, string> {
  const secrets: Record<string, string> = {};
  if (connector) withSecrets(connector, (value, name) => (secrets[name] = value));
  return secrets;
}

export const withoutSecrets = (connector: Connector): Connector => withSecrets(connector, () => HIDDEN);

/** Fills each placeholder from the entry that stood before. */
export function withStoredSecrets(
  connector: Connector,
  before?: AuthorityEntry & { locked?: true },
): Connector {
  const stored: Partial<Record<string, string>> = before?.locked ? {} : secretsOf(before?.connector);
  return withSecrets(connector, (value, name) => {
    const kept = value === HIDDEN ? stored[name] : value;
    if (kept !== undefined) return kept;
    const message = before?.locked
      ? `The earlier value cannot be read: ${LOCKED}`
      : 'No earlier value is stored';
    throw new InputError({ path: `connector.${name}`, message });
  });
}

export const isInTheClear = ({ connector, secrets }: StoredEntry): boolean =>
  !secrets && Object.keys(secretsOf(connector)).length > 0;

export function encrypted(entry: AuthorityEntry, keyring: Keyring): StoredEntry {
  const { id, connector } = entry;
  if (!connector || !isInTheClear(entry) || !keyring.canEncrypt) return entry;
  return {
    ...entry,
    connector: withoutSecrets(connector),
    secrets: keyring.encrypt(JSON.stringify(secretsOf(connector)), id),
  };
}

/** Where no key fits, the entry keeps its placeholders and is `locked`. */
export function decrypted(
  { secrets, ...entry }: StoredEntry,
  keyring: Keyring,
): AuthorityEntry & { locked?: true } {
  if (!secrets || !entry.connector) return entry;
  const opened = keyring.decrypt(secrets, entry.id);
  if (!opened) return { ...entry, locked: true };
  const values = JSON.parse(opened.text) as Record<string, string>;
  return { ...entry, connector: withSecrets(entry.connector, (_, name) => values[name]) };
}

/** Whether its secrets could be put under the first key, and are not. */
export const awaitsFirstKey = (entry: StoredEntry, keyring: Keyring): boolean =>
  entry.secrets
    ? keyring.decrypt(entry.secrets, entry.id)?.byFirstKey === false
    : keyring.canEncrypt && isInTheClear(entry);
