import { join } from 'node:path';
import { type Bus, readEnvironment } from '@riverworthy/bus';
import { Keyring } from '@riverworthy/register';
import { z } from 'zod';

const SHORTEST_KEY = 32;

export const keySettings = z.object({
  RIVERWORTHY_SECRETS_KEY: z
    .string()
    .refine(
      (keys) => keys.split(',').every((key) => key.trim().length >= SHORTEST_KEY),
      `Expected at least ${SHORTEST_KEY} random characters, or several such keys with commas`,
    )
    .optional(),
  RIVERWORTHY_SECRETS_KEY_FILE: z.string().optional(),
});

export function keyringOf({ MONGODB_URL, RIVERWORTHY_DATA_DIR }: Bus['config']): Keyring {
  const { RIVERWORTHY_SECRETS_KEY: keys, RIVERWORTHY_SECRETS_KEY_FILE: file } = readEnvironment(keySettings);
  // Beside MongoDB the data folder may last no longer than its container, and a key made there would be lost.
  const usualFile = MONGODB_URL ? undefined : join(RIVERWORTHY_DATA_DIR, 'secrets.key');
  return new Keyring({ keys: keys?.split(',').map((key) => key.trim()), file: file ?? usualFile });
}
