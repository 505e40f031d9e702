import { Readable } from 'node:stream';
import { Get, Header, HttpCode, Inject, Param, Post, Req, StreamableFile } from '@nestjs/common';
import { ApiOperation, ApiProduces } from '@nestjs/swagger';
import { EDITIONS } from '@riverworthy/dossier';
import type { Page } from '@riverworthy/storage';
import type { FastifyRequest } from 'fastify';
import { z } from 'zod';
import { Allow, Caller } from '../access/allow';
import { Gate } from '../access/gate';
import type { Principal } from '../access/principal';
import { Dispatcher } from './dispatcher';
import type { Job, Kind } from './job';
import { JobStore } from './job-store';
import { Progress, type Summary } from './progress';
import { Results } from './results';

export const submissionQuery = z.strictObject({
  edition: z.enum(EDITIONS).optional().meta({ description: '2011, or that of the revision followed' }),
  date: z.iso.date().optional().meta({ description: 'The assessment date; today in UTC unless stated' }),
});

/** The routes that assessments and calculations share. */
export abstract class JobRoutes {
  protected abstract readonly kind: Kind;
  @Inject(JobStore) protected readonly store!: JobStore;
  @Inject(Dispatcher) protected readonly dispatcher!: Dispatcher;
  @Inject(Progress) protected readonly progress!: Progress;
  @Inject(Results) private readonly results!: Results;
  @Inject(Gate) private readonly gate!: Gate;

  @Get(':id/progress')
  @Allow('viewer')
  @ApiOperation({ summary: "The state and each service's progress, without the result" })
  async summary(@Caller() caller: Principal, @Param('id') id: string): Promise<Summary> {
    return this.progress.summaryOf(await this.own(caller, id));
  }

  @Get(':id/events')
  @Allow('viewer')
  @Header('x-accel-buffering', 'no')
  @ApiProduces('text/event-stream')
  @ApiOperation({ summary: 'The same as server-sent events, until the work or the token ends' })
  async events(
    @Caller() caller: Principal,
    @Param('id') id: string,
    @Req() request: FastifyRequest,
  ): Promise<StreamableFile> {
    await this.own(caller, id);
    const events = Readable.from(
      this.progress.events(id, () => this.gate.stillAdmits(request)),
      { objectMode: false },
    );
    return new StreamableFile(events, { type: 'text/event-stream' });
  }

  @Post(':id/cancel')
  @HttpCode(200)
  @Allow('engineer', 'surveyor')
  @ApiOperation({ summary: 'Cancel work that has not ended' })
  async cancel(@Caller() caller: Principal, @Param('id') id: string): Promise<Summary> {
    const job = await this.dispatcher.cancel(caller, await this.own(caller, id));
    await this.results.discardParts(job);
    return this.progress.summaryOf(job);
  }

  protected own(caller: Principal, id: string): Promise<Job> {
    return this.store.own(caller, this.kind, id);
  }

  protected summaries({ items, next }: Page<Job>): Page<Summary> {
    return { items: items.map((job) => this.progress.summaryOf(job)), next };
  }
}
