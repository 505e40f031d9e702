import { Module } from '@nestjs/common';
import { FleetModule } from '../fleet/fleet.module';
import { JobsModule } from '../jobs/jobs.module';
import { Holdings } from './holdings';
import { Removals } from './removals';
import { RetentionController } from './retention.controller';

@Module({
  imports: [FleetModule, JobsModule],
  controllers: [RetentionController],
  providers: [Holdings, Removals],
})
export class RetentionModule {}
