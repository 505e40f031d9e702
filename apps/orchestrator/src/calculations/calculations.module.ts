import { Module } from '@nestjs/common';
import { JobsModule } from '../jobs/jobs.module';
import { CalculationsController } from './calculations.controller';

@Module({ imports: [JobsModule], controllers: [CalculationsController] })
export class CalculationsModule {}
