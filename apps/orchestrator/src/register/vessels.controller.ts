import { Body, Controller, Get, HttpCode, Param, Patch, Post, Query } from '@nestjs/common';
import { ApiHeader, ApiOperation, ApiTags } from '@nestjs/swagger';
import { eniSchema } from '@riverworthy/eni';
import {
  type Amendment,
  type AssignedVessel,
  type Assignment,
  type Erasure,
  type Search,
  amendmentSchema,
  assignmentSchema,
  erasureSchema,
  feedCursor,
  searchSchema,
} from '@riverworthy/register/api';
import { z } from 'zod';
import { Allow, Caller } from '../access/allow';
import { Audit } from '../access/audit';
import type { Principal } from '../access/principal';
import { Idempotency, type Idempotent } from '../jobs/idempotency';
import { RegisterClient } from './register-client';

const feedQuery = z.strictObject({ after: feedCursor.optional() });

/** Sorts by age as other ids do. */
const auditId = ({ assignedAt, eni }: AssignedVessel): string =>
  (Date.parse(assignedAt) * 16).toString(16).padStart(12, '0') + eni;

const Eni = (): ParameterDecorator => Param('eni', { schema: eniSchema });

@ApiTags('Register')
@Controller('v1/register')
export class VesselsController {
  constructor(
    private readonly register: RegisterClient,
    private readonly audit: Audit,
  ) {}

  @Get('vessels')
  @Allow('viewer')
  @ApiOperation({ summary: 'Search by number, present or former name, MMSI or certificate expiry' })
  search(@Caller() caller: Principal, @Query({ schema: searchSchema }) search: Search) {
    return this.register.ask('search', search, caller);
  }

  @Post('vessels')
  @Allow('registrar')
  @ApiOperation({ summary: 'Assign the next number. A repeated request gives the same number' })
  @ApiHeader({ name: 'Idempotency-Key', required: false })
  async assign(
    @Caller() caller: Principal,
    @Body({ schema: assignmentSchema }) assignment: Assignment,
    @Idempotency() idempotent: Idempotent,
  ) {
    const vessel = await this.register.ask(
      'assign',
      { ...assignment, idempotencyKey: idempotent(null)?.key },
      caller,
    );
    // Under its own id, so that a retry makes up for an entry that a crash left out, and adds no second one.
    await this.audit.record(caller, { id: auditId(vessel), action: 'register.assigned', target: vessel.eni });
    return vessel;
  }

  @Get('vessels/:eni')
  @Allow('viewer')
  @ApiOperation({ summary: 'One vessel. A foreign number is looked up at its authority' })
  vessel(@Caller() caller: Principal, @Eni() eni: string) {
    return this.register.ask('vessel', { eni }, caller);
  }

  @Patch('vessels/:eni')
  @Allow('registrar')
  @ApiOperation({ summary: "Change a vessel's particulars" })
  async amend(
    @Caller() caller: Principal,
    @Eni() eni: string,
    @Body({ schema: amendmentSchema }) amendment: Amendment,
  ) {
    const vessel = await this.register.ask('amend', { ...amendment, eni }, caller);
    const details = { revision: vessel.revision, fields: Object.keys(amendment.changes) };
    await this.audit.record(caller, { action: 'register.amended', target: eni, details });
    return vessel;
  }

  @Get('vessels/:eni/history')
  @Allow('viewer')
  @ApiOperation({ summary: 'Every change to a vessel, the oldest first' })
  history(@Caller() caller: Principal, @Eni() eni: string) {
    return this.register.ask('history', { eni }, caller);
  }

  @Post('erasures')
  @HttpCode(200)
  @Allow('registrar')
  @ApiOperation({ summary: "Erase an operator's name from the records and their histories" })
  async erase(@Caller() caller: Principal, @Body({ schema: erasureSchema }) erasure: Erasure) {
    const report = await this.register.ask('erase', erasure, caller);
    const details = { vessels: report.erased };
    if (!report.dryRun)
      await this.audit.record(caller, { action: 'register.erased', target: 'operator', details });
    return report;
  }

  @Get('look-up/:eni')
  @Allow('viewer')
  @ApiOperation({ summary: 'What an assessment would be told about a number' })
  lookUp(@Eni() eni: string) {
    return this.register.ask('lookUp', { eni });
  }

  @Get('changes')
  @Allow('viewer')
  @ApiOperation({ summary: 'The vessels kept here, in the order in which they changed' })
  changes(@Caller() caller: Principal, @Query({ schema: feedQuery }) query: z.output<typeof feedQuery>) {
    return this.register.ask('changes', query, caller);
  }
}
