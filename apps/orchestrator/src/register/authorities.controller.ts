import { Body, Controller, Delete, Get, HttpCode, Param, Post, Put } from '@nestjs/common';
import { ApiOperation, ApiTags } from '@nestjs/swagger';
import { authorityId, authoritySchema } from '@riverworthy/register/api';
import type { z } from 'zod';
import { Allow, Caller } from '../access/allow';
import { Audit } from '../access/audit';
import { type Principal, holds } from '../access/principal';
import { RegisterClient } from './register-client';

const Id = (): ParameterDecorator => Param('id', { schema: authorityId });

/** The directory serves every organisation and holds addresses that the server calls, so only operators change it. */
@ApiTags('Register')
@Controller('v1/register/authorities')
export class AuthoritiesController {
  constructor(
    private readonly register: RegisterClient,
    private readonly audit: Audit,
  ) {}

  @Get()
  @Allow('viewer')
  @ApiOperation({
    summary: 'The directory of authorities. Operators also see settings and the state of each link',
  })
  list(@Caller() caller: Principal) {
    return this.register.ask('authorities', { inFull: holds(caller, 'operator') }, caller);
  }

  @Put(':id')
  @Allow('operator')
  @ApiOperation({ summary: 'Enter or replace an authority and its connector' })
  async put(
    @Caller() caller: Principal,
    @Id() id: string,
    @Body({ schema: authoritySchema }) entry: z.output<typeof authoritySchema>,
  ) {
    await this.register.ask('putAuthority', { ...entry, id });
    const entered = (await this.list(caller)).find((each) => each.id === id);
    const details = { ranges: entry.ranges, connector: entered?.connector };
    await this.audit.record(caller, { action: 'register.authority-set', target: id, details });
    return entered;
  }

  @Delete(':id')
  @HttpCode(204)
  @Allow('operator')
  @ApiOperation({ summary: 'Remove an authority. Copies of its records stay' })
  async remove(@Caller() caller: Principal, @Id() id: string) {
    await this.register.ask('removeAuthority', { id });
    await this.audit.record(caller, { action: 'register.authority-removed', target: id });
  }

  @Post(':id/sync')
  @HttpCode(200)
  @Allow('operator')
  @ApiOperation({ summary: 'Deliver to and fetch from an authority now' })
  sync(@Id() id: string) {
    return this.register.ask('sync', { id });
  }
}
