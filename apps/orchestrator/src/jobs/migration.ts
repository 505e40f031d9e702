// Format 1 kept every dossier, file and assessment packed, in one collection that all organisations shared.
import { Injectable, type OnModuleInit } from '@nestjs/common';
import type { StoredAssessment } from '@riverworthy/assessment';
import { log } from '@riverworthy/bus';
import { Blobs, DocumentStore, StorageError } from '@riverworthy/storage';
import { Fleet } from '../fleet/fleet';
import { AssessmentStore } from './assessment-store';
import { type Job, isOpen } from './job';
import { JobStore } from './job-store';

const SHARED_BLOBS = { name: 'orchestrator_blobs', format: 1 };
const AT_ONCE = 8;
const NEWS_EVERY_MS = 5000;

/**
 * Moves each job's content to where format 2 keeps it, before the orchestrator takes requests. Every step may be
 * repeated, and a job loses its mark last. So a start that was cut short goes on, and orchestrators may start together.
 */
@Injectable()
export class Migration implements OnModuleInit {
  constructor(
    private readonly database: DocumentStore,
    private readonly store: JobStore,
    private readonly assessments: AssessmentStore,
    private readonly fleet: Fleet,
  ) {}

  async onModuleInit(): Promise<void> {
    if (await this.database.has(SHARED_BLOBS.name)) {
      await this.moveAll(await Blobs.open(this.database, SHARED_BLOBS));
      if (await this.left()) return;
      await this.database.drop(SHARED_BLOBS.name);
      log.info('The database is in format 2');
    }
    await this.database
      .compact()
      .catch((err: unknown) =>
        log.warn({ err }, 'Could not compact the database. The next start tries again'),
      );
  }

  private left(): Promise<number> {
    return this.store.jobs.count({ index: 'unmoved' });
  }

  private async moveAll(shared: Blobs): Promise<void> {
    let [cursor, toldAt] = [undefined as string | undefined, 0];
    do {
      if (Date.now() - toldAt > NEWS_EVERY_MS) {
        log.warn(`Bringing assessments and calculations to format 2: ${await this.left()} left`);
        toldAt = Date.now();
      }
      // Newest first, so that only a vessel's latest revision has its findings entered.
      const page = await this.store.jobs.find({ index: 'unmoved', descending: true, limit: AT_ONCE, cursor });
      await Promise.all(page.items.map((job) => this.move(job, shared)));
      cursor = page.next;
    } while (cursor);
  }

  private async move(job: Job, shared: Blobs): Promise<void> {
    const own = this.store.blobsOf(job);
    const assessmentBlob = job.kind === 'assessment' ? job.resultBlob : undefined;
    const parts = isOpen(job) ? job.parts.map(({ value }) => value) : [];
    const hashes = new Set([job.dossierBlob, ...Object.values(job.files), ...parts, job.resultBlob]);
    let damage: unknown;
    for (const hash of hashes)
      try {
        if (!hash) continue;
        if (hash === assessmentBlob)
          await this.fleet.enter(
            job,
            await this.assessments.keep(job, await shared.getJson<StoredAssessment>(hash)),
          );
        else if (!(await own.has(hash))) await own.put(await shared.get(hash));
      } catch (error) {
        // Another orchestrator may have moved the job, and dropped the collection.
        if (!(await this.store.jobs.get(job.id))?.unmoved) return;
        if (error instanceof StorageError) throw error;
        damage = error;
      }
    if (damage)
      return log.error(
        { err: damage, [job.kind]: job.id },
        `Content is damaged, so ${SHARED_BLOBS.name} is kept`,
      );
    await this.store.jobs.update(job.id, ({ unmoved, resultBlob, ...held }) =>
      unmoved ? { ...held, resultBlob: assessmentBlob ? undefined : resultBlob } : undefined,
    );
  }
}
