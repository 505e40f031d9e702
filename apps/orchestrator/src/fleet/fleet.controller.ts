import { Controller, Get, HttpCode, Param, Post, Query } from '@nestjs/common';
import { ApiOperation, ApiTags } from '@nestjs/swagger';
import { Allow, Caller } from '../access/allow';
import type { Principal } from '../access/principal';
import { Fleet } from './fleet';
import { type VesselQuery, vesselQuery } from './query';
import { FleetSearch, shown } from './search';

@ApiTags('Vessels')
@Controller('v1/vessels')
export class FleetController {
  constructor(
    private readonly fleet: Fleet,
    private readonly search: FleetSearch,
  ) {}

  @Get()
  @Allow('viewer')
  @ApiOperation({ summary: 'List vessels by their latest revisions, such as those that fail a rule' })
  list(@Caller() caller: Principal, @Query({ schema: vesselQuery }) query: VesselQuery) {
    return this.search.find(caller.organisation, query);
  }

  @Get(':id')
  @Allow('viewer')
  @ApiOperation({ summary: "One vessel. Its id is its assessments' `series`" })
  async get(@Caller() caller: Principal, @Param('id') id: string) {
    return shown(await this.fleet.own(caller, id));
  }

  @Post(':id/archive')
  @HttpCode(200)
  @Allow('surveyor')
  @ApiOperation({ summary: 'Take a vessel out of the lists. Its assessments are kept' })
  async archive(@Caller() caller: Principal, @Param('id') id: string) {
    return shown(await this.fleet.setArchived(caller, id, true));
  }

  @Post(':id/restore')
  @HttpCode(200)
  @Allow('surveyor')
  @ApiOperation({ summary: 'Bring an archived vessel back' })
  async restore(@Caller() caller: Principal, @Param('id') id: string) {
    return shown(await this.fleet.setArchived(caller, id, false));
  }
}
