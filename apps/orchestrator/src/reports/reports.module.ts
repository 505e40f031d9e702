import { Module } from '@nestjs/common';
import { JobsModule } from '../jobs/jobs.module';
import { Printer } from './printer';
import { ReportsController } from './reports.controller';

@Module({ imports: [JobsModule], controllers: [ReportsController], providers: [Printer] })
export class ReportsModule {}
