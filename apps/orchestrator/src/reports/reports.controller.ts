import { Controller, Get, Param, Query, Res } from '@nestjs/common';
import { ApiOperation, ApiTags } from '@nestjs/swagger';
import { Refusal } from '@riverworthy/bus';
import { REPORT_FORMATS } from '@riverworthy/report';
import type { FastifyReply } from 'fastify';
import { z } from 'zod';
import { Allow, Caller } from '../access/allow';
import type { Principal } from '../access/principal';
import { download } from '../http/download';
import { JobStore } from '../jobs/job-store';
import { Printer } from './printer';

const reportQuery = z.strictObject({ format: z.enum(REPORT_FORMATS).default('pdf') });

@ApiTags('Assessments')
@Controller('v1/assessments')
export class ReportsController {
  constructor(
    private readonly store: JobStore,
    private readonly printer: Printer,
  ) {}

  @Get(':id/report')
  @Allow('viewer')
  @ApiOperation({ summary: 'The report as PDF or HTML, or the findings as XLSX or CSV' })
  async report(
    @Caller() caller: Principal,
    @Param('id') id: string,
    @Query({ schema: reportQuery }) { format }: z.output<typeof reportQuery>,
    @Res({ passthrough: true }) reply: FastifyReply,
  ) {
    const job = await this.store.own(caller, 'assessment', id);
    const { outcome, state, vessel, revision = 1 } = job;
    if (!outcome) throw new Refusal(409, `The assessment is ${state}, so it has no report`);
    const { content, mediaType, warnings } = await this.printer.print(id, format, () =>
      this.store.assessments.json(job),
    );
    if (warnings.length) reply.header('riverworthy-warning', warnings);
    const name = vessel.name.slice(0, 80).replace(/[^\p{L}\p{M}\p{N}]+/gu, '-');
    return download(`${name}-revision-${revision}.${format}`, content, mediaType);
  }
}
