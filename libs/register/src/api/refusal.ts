/** Each reason for which the register refuses a request, with its HTTP status. */
export const REFUSALS = {
  'bad-signature': 401,
  'outside-range': 403,
  'not-found': 404,
  'already-numbered': 409,
  'likely-match': 409,
  'range-exhausted': 409,
  'stale-revision': 409,
  'key-reused': 422,
  'link-failed': 424,
} as const;

export type RefusalCode = keyof typeof REFUSALS;

/** A vessel in the register that may be the one in a request. */
export interface Match {
  eni: string;
  name: string;
  why: string;
}

export class RegisterRefusal extends Error {
  override readonly name = 'RegisterRefusal';

  constructor(
    readonly code: RefusalCode,
    message: string,
    readonly matches?: Match[],
  ) {
    super(message);
  }
}
