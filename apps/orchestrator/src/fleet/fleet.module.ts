import { Module } from '@nestjs/common';
import { provideCollection } from '@riverworthy/bus';
import { JOBS } from '../jobs/job';
import { FINDINGS, VESSELS } from './documents';
import { Fleet } from './fleet';
import { FleetController } from './fleet.controller';
import { FleetSearch } from './search';

const shared = [provideCollection(JOBS), provideCollection(VESSELS), provideCollection(FINDINGS), Fleet];

@Module({ controllers: [FleetController], providers: [...shared, FleetSearch], exports: shared })
export class FleetModule {}
