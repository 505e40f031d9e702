import { setTimeout as sleep } from 'node:timers/promises';
import { Unavailable } from '@riverworthy/bus/errors';
import { type JWTPayload, type JWTVerifyOptions, createLocalJWKSet, errors, jwtVerify } from 'jose';
import type { JSONWebKeySet } from 'jose';

const FRESH_MS = 600_000;
const LONGEST_OUTAGE_MS = 86_400_000;
// Anyone can send a token with a key that is not known, and must not be able to flood the provider that way.
const BETWEEN_FETCHES_MS = 1000;

interface Held {
  keys: ReturnType<typeof createLocalJWKSet>;
  /** When the provider was asked for them. */
  at: number;
}

/**
 * The signing keys of an identity provider. A provider that is down, or has just changed its key, must not look
 * like a bad token, since that signs the user out.
 */
export class ProviderKeys {
  private held?: Held;
  private next?: Promise<Held>;
  private askedAt = -Infinity;
  private isDown = false;

  constructor(private readonly fetchKeys: () => Promise<unknown>) {}

  /** Throws `Unavailable` where it would take the provider to tell whether the token is good. */
  async verify(token: string, options: JWTVerifyOptions): Promise<JWTPayload> {
    const verifyWith = async ({ keys }: Held) => (await jwtVerify(token, keys, options)).payload;
    const held = await this.current();
    try {
      return await verifyWith(held);
    } catch (error) {
      if (error instanceof errors.JWKSNoMatchingKey) return verifyWith(await this.refresh());
      if (!(error instanceof errors.JWSSignatureVerificationFailed)) throw error;
      // Some providers give a new key the id of the old one, or none.
      return verifyWith(await this.refresh().catch(() => held));
    }
  }

  private async current(): Promise<Held> {
    const { held } = this;
    if (!held || Date.now() - held.at > LONGEST_OUTAGE_MS) return this.refresh();
    if (Date.now() - held.at < FRESH_MS) return held;
    const latest = this.refresh().catch(() => held);
    // A provider that has just failed to answer would hold up every request.
    return this.isDown && Date.now() - this.askedAt < FRESH_MS ? held : latest;
  }

  /** Callers share a fetch until it starts. One that had started may have missed a new key. */
  private refresh(): Promise<Held> {
    const isTooSoon = Date.now() - this.askedAt < BETWEEN_FETCHES_MS;
    return (this.next ??= sleep(isTooSoon ? BETWEEN_FETCHES_MS : 0).then(() => {
      this.next = undefined;
      return this.ask();
    }));
  }

  private async ask(): Promise<Held> {
    const at = (this.askedAt = Date.now());
    try {
      const fetched = { keys: createLocalJWKSet((await this.fetchKeys()) as JSONWebKeySet), at };
      if (!this.held || this.held.at <= at) this.held = fetched;
      this.isDown = false;
      return this.held;
    } catch (cause) {
      this.isDown = true;
      throw new Unavailable("The identity provider's keys cannot be fetched", { cause });
    }
  }
}
