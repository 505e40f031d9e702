import { readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { InputError } from '@riverworthy/input';
import { z } from 'zod';

export const wholeNumber = (least: number) => z.coerce.number().int().min(least);
export const seconds = z.coerce.number().positive();

const readableFile = z.string().superRefine((path, context) => {
  try {
    readFileSync(path);
  } catch (error) {
    context.addIssue(`Cannot be read: ${(error as Error).message}`);
  }
});

/** Validates environment variables, and reports every problem at once. An empty one counts as unset. */
export function readEnvironment<Schema extends z.ZodType>(
  schema: Schema,
  env = process.env,
): z.output<Schema> {
  const parsed = schema.safeParse(Object.fromEntries(Object.entries(env).filter(([, value]) => value)));
  if (parsed.success) return parsed.data;
  throw new InputError(parsed.error.issues.map(({ path, message }) => ({ path: path.join('.'), message })));
}

export const serviceConfigSchema = z
  .object({
    NATS_URL: z
      .string()
      .regex(/^((nats|tls):\/\/)?[\w.:[\]-]+(,((nats|tls):\/\/)?[\w.:[\]-]+)*$/, {
        error:
          'Expected nats://HOST:PORT, or several with commas. Credentials go in NATS_USER and NATS_PASSWORD',
      })
      .default('nats://127.0.0.1:4222'),
    NATS_USER: z.string().optional(),
    NATS_PASSWORD: z.string().optional(),
    NATS_TOKEN: z.string().optional(),
    NATS_CREDS_FILE: readableFile.optional(),
    NATS_TLS_CA_FILE: readableFile.optional(),
    NATS_TLS_CERT_FILE: readableFile.optional(),
    NATS_TLS_KEY_FILE: readableFile.optional(),
    NATS_REPLICAS: wholeNumber(1).max(5).default(1),
    MONGODB_URL: z
      .string()
      .regex(/^mongodb(\+srv)?:\/\//, { error: 'Expected a mongodb:// or mongodb+srv:// address' })
      .optional(),
    RIVERWORTHY_DATA_DIR: z.string().default('.riverworthy'),
    RIVERWORTHY_HOST: z.string().default('127.0.0.1'),
    RIVERWORTHY_PORT: wholeNumber(0).max(65535).optional(),
    RIVERWORTHY_LOG_LEVEL: z.enum(['debug', 'info', 'warn', 'error', 'silent']).default('info'),
    RIVERWORTHY_THREADS: wholeNumber(1).max(256).default(availableParallelism()),
    RIVERWORTHY_OBJECTS_MB: wholeNumber(1).default(1000),
    RIVERWORTHY_ACK_WAIT_SECONDS: seconds.default(15),
    RIVERWORTHY_ATTEMPTS: wholeNumber(1).default(8),
    RIVERWORTHY_DRAIN_SECONDS: seconds.default(20),
  })
  .refine((env) => !env.NATS_TLS_CERT_FILE === !env.NATS_TLS_KEY_FILE, {
    path: ['NATS_TLS_KEY_FILE'],
    error: 'A client certificate needs both NATS_TLS_CERT_FILE and NATS_TLS_KEY_FILE',
  });

export type ServiceConfig = z.output<typeof serviceConfigSchema>;
