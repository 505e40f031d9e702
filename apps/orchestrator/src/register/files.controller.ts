import { Body, Controller, Get, HttpCode, Post, Query } from '@nestjs/common';
import { ApiBody, ApiConsumes, ApiOperation, ApiTags } from '@nestjs/swagger';
import { sha256 } from '@riverworthy/assessment';
import { Bus } from '@riverworthy/bus';
import { InputError } from '@riverworthy/input';
import { EXPORT_TYPES, layoutFields, mappingSchema } from '@riverworthy/register/api';
import { z } from 'zod';
import { Allow, AllowUpload, Caller } from '../access/allow';
import { Audit } from '../access/audit';
import type { Principal } from '../access/principal';
import { download } from '../http/download';
import { Transit } from '../jobs/transit';
import { RegisterClient } from './register-client';

const jsonText = z.string().transform((text, context): unknown => {
  try {
    return JSON.parse(text);
  } catch {
    context.addIssue({ code: 'custom', message: 'Expected JSON, such as {"eni":"Number"}' });
    return z.NEVER;
  }
});

const importQuery = z.strictObject({
  ...layoutFields,
  mapping: jsonText.meta({ description: 'The column mapping, as JSON' }).pipe(mappingSchema).optional(),
  name: z
    .string()
    .min(1)
    .max(200)
    .default('upload')
    .meta({ description: "The file's name, for the history" }),
  dryRun: z
    .stringbool()
    .default(false)
    .meta({ description: 'Reports what would happen, and changes nothing' }),
});

const exportQuery = z.strictObject({ format: z.enum(['csv', 'xlsx', 'json']).default('csv') });

@ApiTags('Register')
@Controller('v1/register')
export class FilesController {
  constructor(
    private readonly register: RegisterClient,
    private readonly bus: Bus,
    private readonly audit: Audit,
    private readonly transit: Transit,
  ) {}

  @Post('import')
  @HttpCode(200)
  @AllowUpload('registrar')
  @ApiOperation({ summary: 'Import a list in CSV, XLSX or JSON, and report each refused row' })
  @ApiConsumes('application/octet-stream')
  @ApiBody({ schema: { type: 'string', format: 'binary' } })
  async import(
    @Caller() caller: Principal,
    @Query({ schema: importQuery }) query: z.output<typeof importQuery>,
    @Body() content?: Buffer,
  ) {
    if (!content?.length)
      throw new InputError('The body is empty. Send the file itself, as CSV, XLSX or JSON');
    const hash = sha256(content);
    await this.transit.provide(hash, () => Promise.resolve(content));
    const report = await this.register.ask('import', { ...query, hash }, caller);
    const { added, changed, refused } = report;
    const details = { sha256: hash, added, changed, refused: refused.length };
    if (!query.dryRun)
      await this.audit.record(caller, { action: 'register.imported', target: query.name, details });
    return report;
  }

  @Get('export')
  @Allow('registrar')
  @ApiOperation({ summary: 'The vessels that your organisation keeps, as CSV, XLSX or JSON' })
  async export(
    @Caller() caller: Principal,
    @Query({ schema: exportQuery }) { format }: z.output<typeof exportQuery>,
  ) {
    const { hash } = await this.register.ask('export', { format }, caller);
    const name = `register.${format}`;
    await this.audit.record(caller, { action: 'register.exported', target: name, details: { sha256: hash } });
    return download(name, await this.bus.objects.getOnce(hash), EXPORT_TYPES[format]);
  }
}
