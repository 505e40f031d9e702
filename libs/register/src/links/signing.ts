import { createHash, randomUUID } from 'node:crypto';
import { type JWTPayload, SignJWT, decodeProtectedHeader, jwtVerify } from 'jose';

export const MESSAGE_FORMAT = 1;

const LIFETIME_SECONDS = 300;
const CLOCK_DRIFT_SECONDS = 300;

export interface Signer {
  secret: string;
  installation: string;
}

export interface Opened {
  id: string;
  subject: string;
  body: unknown;
}

/** Names a secret without giving it away, so that two authorities need agree on nothing else. */
export const keyIdOf = (secret: string): string =>
  createHash('sha256').update(`key id:${secret}`).digest('hex').slice(0, 16);

export function keyIdIn(message: string): string | undefined {
  try {
    return decodeProtectedHeader(message).kid;
  } catch {
    return undefined;
  }
}

/** A JSON Web Token. Its subject is the operation or, in an answer, the id of the request. */
export async function seal(
  { secret, installation }: Signer,
  subject: string,
  body: unknown,
): Promise<{ id: string; message: string }> {
  const id = randomUUID();
  const message = await new SignJWT({ format: MESSAGE_FORMAT, body })
    .setProtectedHeader({ alg: 'HS256', kid: keyIdOf(secret) })
    .setIssuer(installation)
    .setSubject(subject)
    .setJti(id)
    .setIssuedAt()
    .setExpirationTime(`${LIFETIME_SECONDS}s`)
    .sign(Buffer.from(secret));
  return { id, message };
}

/** Gives nothing unless the other side signed the message, and lately. */
export async function unseal({ secret, installation }: Signer, message: string): Promise<Opened | undefined> {
  const options = {
    algorithms: ['HS256'],
    clockTolerance: CLOCK_DRIFT_SECONDS,
    requiredClaims: ['exp', 'iss'],
  };
  const claims: JWTPayload = await jwtVerify(message, Buffer.from(secret), options).then(
    ({ payload }) => payload,
    () => ({}),
  );
  const { jti, sub, iss, format, body } = claims;
  return jti && sub && iss !== installation && format === MESSAGE_FORMAT
    ? { id: jti, subject: sub, body }
    : undefined;
}
