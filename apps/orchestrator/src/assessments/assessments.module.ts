import { Module } from '@nestjs/common';
import { JobsModule } from '../jobs/jobs.module';
import { Assessments } from './assessments';
import { AssessmentsController } from './assessments.controller';

@Module({ imports: [JobsModule], controllers: [AssessmentsController], providers: [Assessments] })
export class AssessmentsModule {}
