import { readEnvironment, seconds, wholeNumber } from '@riverworthy/bus';
import { z } from 'zod';
import { oidcSettings } from './access/oidc-settings';

const proxy = z.union([z.ipv4(), z.ipv6(), z.cidrv4(), z.cidrv6()]);

export const settingsSchema = z
  .object({
    RIVERWORTHY_ADMIN_TOKEN: z
      .string()
      .regex(/^[\x21-\x7e]+$/, { error: 'Expected printable ASCII without spaces' })
      .optional(),
    RIVERWORTHY_REQUESTS_PER_MINUTE: wholeNumber(1).default(3000),
    RIVERWORTHY_UPLOAD_MB: z.coerce.number().positive().max(1000).default(100),
    RIVERWORTHY_TRUSTED_PROXIES: z
      .string()
      .refine(
        (list) => list.split(',').every((each) => proxy.safeParse(each.trim()).success),
        'Expected addresses or CIDR ranges, with commas',
      )
      .optional(),
    RIVERWORTHY_RESEND_SECONDS: seconds.default(10),
    RIVERWORTHY_SERVICE_WAIT_SECONDS: seconds.default(300),
    RIVERWORTHY_JOB_TIMEOUT_SECONDS: seconds.default(6 * 3600),
    ...oidcSettings,
  })
  .refine(
    (env) =>
      env.RIVERWORTHY_OIDC_ISSUER
        ? env.RIVERWORTHY_OIDC_AUDIENCE
        : !env.RIVERWORTHY_OIDC_AUDIENCE && !env.RIVERWORTHY_OIDC_CLIENT_ID,
    {
      path: ['RIVERWORTHY_OIDC_ISSUER'],
      error: 'OIDC needs both RIVERWORTHY_OIDC_ISSUER and RIVERWORTHY_OIDC_AUDIENCE',
    },
  );

let read: z.output<typeof settingsSchema> | undefined;

/** What the orchestrator adds to the configuration of every service. */
export const settings = (): z.output<typeof settingsSchema> => (read ??= readEnvironment(settingsSchema));
