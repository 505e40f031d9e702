import { Controller, type DynamicModule, Module, type Type } from '@nestjs/common';
import { Takes } from '../transport/handlers';
import { JOBS_AT_ONCE } from './job-threads';
import { type ChunkMessage, type JobMessage, QUEUES } from './messages';
import { SectionRunner, WORKER_FILE } from './section-runner';

@Controller()
class SectionController {
  constructor(private readonly runner: SectionRunner) {}

  @Takes(QUEUES.assessment, { concurrency: () => JOBS_AT_ONCE.assessment })
  assess(job: JobMessage): Promise<void> {
    return this.runner.runJob(job);
  }

  // Calculations can be long, so they never take an assessment's place.
  @Takes(QUEUES.calculation, { concurrency: () => JOBS_AT_ONCE.calculation })
  calculate(job: JobMessage): Promise<void> {
    return this.runner.runJob(job);
  }

  // One chunk to spare, so that no thread idles while the next is fetched.
  @Takes(QUEUES.chunk, { concurrency: (config) => config.RIVERWORTHY_THREADS + 1, drainsLast: true })
  sweep(chunk: ChunkMessage): Promise<void> {
    return this.runner.runChunk(chunk);
  }
}

@Module({ controllers: [SectionController], providers: [SectionRunner] })
export class SectionModule {
  /**
   * Serves the rules in the `section.worker` beside an app's main module. One of `imports` may export
   * `ENI_LOOKUP`.
   */
  static beside(mainUrl: string, imports: Type[] = []): DynamicModule {
    const workerFile = new URL('section.worker.js', mainUrl);
    return { module: SectionModule, imports, providers: [{ provide: WORKER_FILE, useValue: workerFile }] };
  }
}
