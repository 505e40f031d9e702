import { readEnvironment, seconds, wholeNumber } from '@riverworthy/bus';
import { z } from 'zod';

const schema = z.object({
  RIVERWORTHY_ADMIN_TOKEN: z
    .string()
    .regex(/^[\x21-\x7e]+$/, { error: 'Expected printable ASCII without spaces' })
    .optional(),
  RIVERWORTHY_REQUESTS_PER_MINUTE: wholeNumber(1).default(3000),
  RIVERWORTHY_UPLOAD_MB: z.coerce.number().positive().max(1000).default(100),
  RIVERWORTHY_TRUSTED_PROXIES: z.string().optional(),
  RIVERWORTHY_RESEND_SECONDS: seconds.default(10),
  RIVERWORTHY_SERVICE_WAIT_SECONDS: seconds.default(300),
  RIVERWORTHY_JOB_TIMEOUT_SECONDS: seconds.default(6 * 3600),
});

let read: z.output<typeof schema> | undefined;

/** What the orchestrator adds to the configuration of every service. */
export const settings = (): z.output<typeof schema> => (read ??= readEnvironment(schema));
