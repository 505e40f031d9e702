import { Module } from '@nestjs/common';
import { provideCollection } from '@riverworthy/bus';
import { Blobs, DocumentStore } from '@riverworthy/storage';
import { Intake } from '../intake/intake';
import { Dispatcher } from './dispatcher';
import { JOBS } from './job';
import { JobStore } from './job-store';
import { Progress } from './progress';
import { Results } from './results';
import { ResultsController } from './results.controller';
import { Sweeper } from './sweeper';
import { Transit } from './transit';

const shared = [Dispatcher, Intake, JobStore, Progress, Results, Transit];

const blobs = {
  provide: Blobs,
  inject: [DocumentStore],
  useFactory: (store: DocumentStore) => Blobs.open(store, 'orchestrator_blobs'),
};

@Module({
  controllers: [ResultsController],
  providers: [...shared, provideCollection(JOBS), blobs, Sweeper],
  exports: shared,
})
export class JobsModule {}
