import { Body, Controller, Delete, Get, Param, Patch, Post, Query } from '@nestjs/common';
import { ApiOperation, ApiTags } from '@nestjs/swagger';
import { z } from 'zod';
import { type Paging, paging } from '../http/paging';
import { Allow, Caller } from './allow';
import { Audit } from './audit';
import { type Organisation, Organisations, organisationChange, organisationSchema } from './organisations';
import { type Principal, ROLES, holds } from './principal';
import { Tokens, tokenRequest } from './tokens';

const tokenQuery = paging.extend({ organisation: z.string().optional() });
const auditQuery = paging.extend({ target: z.string().max(200).optional() });

@ApiTags('Access')
@Controller('v1')
export class AccessController {
  constructor(
    private readonly organisations: Organisations,
    private readonly tokens: Tokens,
    private readonly audit: Audit,
  ) {}

  @Get('me')
  @Allow('viewer')
  @ApiOperation({ summary: 'Who is signed in, and with which roles' })
  async me(@Caller() caller: Principal) {
    return {
      ...caller,
      organisation: await this.organisations.get(caller.organisation),
      actsAs: [...ROLES, 'operator' as const].filter((role) => holds(caller, role)),
    };
  }

  @Post('tokens')
  @Allow('administrator')
  @ApiOperation({ summary: 'Issue a token. Its secret is shown only in this answer' })
  issueToken(
    @Caller() caller: Principal,
    @Body({ schema: tokenRequest }) body: z.output<typeof tokenRequest>,
  ) {
    return this.tokens.issue(caller, body);
  }

  @Get('tokens')
  @Allow('administrator')
  @ApiOperation({ summary: 'List tokens' })
  listTokens(@Caller() caller: Principal, @Query({ schema: tokenQuery }) query: z.output<typeof tokenQuery>) {
    return this.tokens.list(caller, query);
  }

  @Delete('tokens/:id')
  @Allow('administrator')
  @ApiOperation({ summary: 'Revoke a token' })
  revokeToken(@Caller() caller: Principal, @Param('id') id: string) {
    return this.tokens.revoke(caller, id);
  }

  @Get('audit')
  @Allow('administrator')
  @ApiOperation({ summary: "The organisation's audit trail, newest first" })
  trail(@Caller() caller: Principal, @Query({ schema: auditQuery }) query: z.output<typeof auditQuery>) {
    return this.audit.list(caller.organisation, query);
  }

  @Post('organisations')
  @Allow('operator')
  @ApiOperation({ summary: 'Add an organisation' })
  addOrganisation(@Caller() caller: Principal, @Body({ schema: organisationSchema }) body: Organisation) {
    return this.organisations.create(caller, body);
  }

  @Get('organisations')
  @Allow('operator')
  @ApiOperation({ summary: 'List organisations' })
  listOrganisations(@Query({ schema: paging }) page: Paging) {
    return this.organisations.list(page);
  }

  @Patch('organisations/:id')
  @Allow('operator')
  @ApiOperation({ summary: "Change an organisation's name or ENI ranges" })
  changeOrganisation(
    @Caller() caller: Principal,
    @Param('id') id: string,
    @Body({ schema: organisationChange }) change: z.output<typeof organisationChange>,
  ) {
    return this.organisations.change(caller, id, change);
  }
}
