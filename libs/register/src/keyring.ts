import { createCipheriv, createDecipheriv, hkdfSync, randomBytes } from 'node:crypto';
import { existsSync, linkSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { InputError } from '@riverworthy/input';

const CIPHER = 'aes-256-gcm';
const TAG = { authTagLength: 16 };

const derived = (key: string): Buffer =>
  Buffer.from(hkdfSync('sha256', key, '', 'register link secrets', 32));

/** Encrypts the secrets of links. The first key encrypts, and any of them decrypts. */
export class Keyring {
  private readonly given: Buffer[];
  private filed?: Buffer;

  /** The key in `file` comes last. It is made when there is something to encrypt and no other key. */
  constructor(private readonly source: { keys?: string[]; file?: string }) {
    this.given = (source.keys ?? []).map(derived);
  }

  get canEncrypt(): boolean {
    return this.given.length > 0 || this.source.file !== undefined;
  }

  /** `owner` is bound into the result, so that one link's secrets cannot be copied to another. */
  encrypt(text: string, owner: string): string {
    if (!this.keys().length) this.makeFile();
    const nonce = randomBytes(12);
    const cipher = createCipheriv(CIPHER, this.keys()[0], nonce, TAG).setAAD(Buffer.from(owner));
    const content = Buffer.concat([cipher.update(text), cipher.final()]);
    return [nonce, cipher.getAuthTag(), content].map((part) => part.toString('base64url')).join('.');
  }

  /** Gives nothing where no key fits. */
  decrypt(encrypted: string, owner: string): { text: string; byFirstKey: boolean } | undefined {
    const [nonce, tag, content] = encrypted.split('.').map((part) => Buffer.from(part, 'base64url'));
    for (const [i, key] of this.keys().entries())
      try {
        const decipher = createDecipheriv(CIPHER, key, nonce, TAG).setAAD(Buffer.from(owner)).setAuthTag(tag);
        return {
          text: Buffer.concat([decipher.update(content), decipher.final()]).toString(),
          byFirstKey: i === 0,
        };
      } catch {
        // The tag does not match, so it is another key's.
      }
    return undefined;
  }

  /** The file is looked for until it is there, since another replica may make it. */
  private keys(): Buffer[] {
    const { file } = this.source;
    if (!this.filed && file && existsSync(file)) {
      // Trimming also drops the byte-order mark that an editor may add.
      const key = readFileSync(file, 'utf8').trim();
      if (!/^[!-~]{32,}$/.test(key))
        throw new InputError({ file, message: 'Expected one key of at least 32 characters, as plain text' });
      this.filed = derived(key);
    }
    return this.filed ? [...this.given, this.filed] : this.given;
  }

  /** A link fails where the name is taken, so of two replicas one key stands, and nobody reads half of it. */
  private makeFile(): void {
    const { file } = this.source;
    if (!file) throw new Error('There is no key to encrypt with');
    const draft = `${file}.${randomBytes(6).toString('hex')}`;
    try {
      writeFileSync(draft, `${randomBytes(32).toString('hex')}\n`, { mode: 0o600, flush: true });
      linkSync(draft, file);
    } catch (error) {
      if (!existsSync(file))
        throw new InputError({ file, message: `Cannot be written: ${(error as Error).message}` });
    } finally {
      rmSync(draft, { force: true });
    }
  }
}
