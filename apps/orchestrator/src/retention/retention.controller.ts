import { Controller, Delete, Get, HttpCode, Param } from '@nestjs/common';
import { ApiOperation, ApiTags } from '@nestjs/swagger';
import { log } from '@riverworthy/bus';
import { backupOf } from '@riverworthy/storage';
import { Allow, Caller } from '../access/allow';
import { Audit } from '../access/audit';
import { noSuchOrganisation, Organisations } from '../access/organisations';
import { type Principal, holds } from '../access/principal';
import { download } from '../http/download';
import { Holdings } from './holdings';
import { Removals } from './removals';

@ApiTags('Access')
@Controller('v1/organisations')
export class RetentionController {
  constructor(
    private readonly organisations: Organisations,
    private readonly holdings: Holdings,
    private readonly removals: Removals,
    private readonly audit: Audit,
  ) {}

  @Get(':id/export')
  @Allow('administrator')
  @ApiOperation({ summary: "An organisation's vessels, assessments, files and audit trail, as a backup" })
  async export(@Caller() caller: Principal, @Param('id') id: string) {
    // Another organisation is answered exactly as one that does not exist.
    if (id !== caller.organisation && !holds(caller, 'operator')) throw noSuchOrganisation(id);
    await this.organisations.get(id);
    const records = await this.holdings.export(id);
    await this.audit.record(caller, { action: 'organisation.exported', organisation: id, target: id });
    const backup = backupOf(records).on('error', (err) => log.warn({ err }, 'An export was broken off'));
    return download(`${id}.jsonl.gz`, backup, 'application/gzip');
  }

  @Delete(':id')
  @HttpCode(204)
  @Allow('operator')
  @ApiOperation({ summary: 'Remove an organisation with all that it has stored. This cannot be undone' })
  async remove(@Caller() caller: Principal, @Param('id') id: string) {
    await this.removals.remove(caller, id);
  }
}
