import { Module } from '@nestjs/common';
import { provideCollection } from '@riverworthy/bus';
import { Blobs, DocumentStore } from '@riverworthy/storage';
import { FleetModule } from '../fleet/fleet.module';
import { Intake } from '../intake/intake';
import { ASSESSMENTS, AssessmentStore } from './assessment-store';
import { Dispatcher } from './dispatcher';
import { FILES, JobStore } from './job-store';
import { Migration } from './migration';
import { Progress } from './progress';
import { Results } from './results';
import { ResultsController } from './results.controller';
import { Sweeper } from './sweeper';
import { Transit } from './transit';

const shared = [Dispatcher, Intake, JobStore, Progress, Results, Transit];

const blobs = {
  provide: Blobs,
  inject: [DocumentStore],
  useFactory: (store: DocumentStore) => Blobs.open(store, FILES),
};

@Module({
  imports: [FleetModule],
  controllers: [ResultsController],
  providers: [...shared, provideCollection(ASSESSMENTS), blobs, AssessmentStore, Migration, Sweeper],
  exports: [...shared, ASSESSMENTS.name, Blobs],
})
export class JobsModule {}
