import { Body, Controller, Get, Header, HttpCode, Inject, Param, Post, Query } from '@nestjs/common';
import { ApiHeader, ApiOperation, ApiTags } from '@nestjs/swagger';
import { Refusal } from '@riverworthy/bus';
import { compareAssessments } from '@riverworthy/intake';
import { z } from 'zod';
import { Allow, AllowUpload, Caller } from '../access/allow';
import type { Principal } from '../access/principal';
import { download } from '../http/download';
import { type Paging, paging } from '../http/paging';
import { Intake, TakesDossier, Uploaded } from '../intake/intake';
import type { Upload } from '../intake/upload';
import { Idempotency, type Idempotent } from '../jobs/idempotency';
import { STATES } from '../jobs/job';
import { JobRoutes } from '../jobs/job-routes';
import type { JobFilter } from '../jobs/job-store';
import { type AssessmentQuery, Assessments, assessmentQuery } from './assessments';
import { type RecordChanges, recordChanges } from './records';

const listQuery = paging.extend({
  state: z.enum(STATES).optional(),
  outcome: z
    .enum(['compliant', 'non-compliant', 'incomplete'])
    .optional()
    .meta({ description: '`compliant` leaves out assessments of one service alone' }),
  vessel: z
    .string()
    .max(200)
    .optional()
    .meta({ description: 'The start of a word of the name, or of the ENI' }),
});

@ApiTags('Assessments')
@Controller('v1/assessments')
export class AssessmentsController extends JobRoutes {
  protected readonly kind = 'assessment';
  @Inject(Assessments) private readonly assessments!: Assessments;
  @Inject(Intake) private readonly intake!: Intake;

  @Post()
  @HttpCode(202)
  @AllowUpload('engineer', 'surveyor')
  @ApiHeader({ name: 'Idempotency-Key', required: false })
  @TakesDossier('Assess a dossier')
  async submit(
    @Caller() caller: Principal,
    @Uploaded() upload: Upload,
    @Query({ schema: assessmentQuery }) query: AssessmentQuery,
    @Idempotency() idempotent: Idempotent,
  ) {
    return this.progress.summaryOf(await this.assessments.submit(caller, upload, query, idempotent));
  }

  @Post('validate')
  @HttpCode(200)
  @AllowUpload('engineer', 'surveyor')
  @TakesDossier('Check a dossier and its hull, and store nothing')
  async validate(
    @Caller() caller: Principal,
    @Uploaded() upload: Upload,
    @Query({ schema: assessmentQuery }) query: AssessmentQuery,
  ) {
    const { received, changed } = await this.assessments.read(caller, upload, query);
    const { dossier, hashes: files, repairs } = received;
    return { dossier, files, repairs, changedRecords: changed };
  }

  @Get()
  @Allow('viewer')
  @ApiOperation({ summary: 'List assessments, newest first, without those of archived vessels' })
  async list(@Caller() caller: Principal, @Query({ schema: listQuery }) filter: JobFilter) {
    return this.summaries(await this.store.list(caller, this.kind, filter));
  }

  @Get(':id')
  @Allow('viewer')
  @ApiOperation({ summary: 'An assessment, with its findings once it has ended' })
  async get(@Caller() caller: Principal, @Param('id') id: string) {
    const job = await this.own(caller, id);
    const result = job.outcome ? await this.store.assessmentOf(job) : { findings: [] };
    return { ...this.progress.summaryOf(job), ...result };
  }

  @Get(':id/revisions')
  @Allow('viewer')
  @ApiOperation({ summary: 'All revisions of the same vessel, latest first' })
  async revisions(
    @Caller() caller: Principal,
    @Param('id') id: string,
    @Query({ schema: paging }) page: Paging,
  ) {
    return this.summaries(await this.store.revisions(await this.own(caller, id), page));
  }

  @Get(':id/changes-since/:earlier')
  @Allow('viewer')
  @ApiOperation({ summary: 'What changed between two assessments' })
  async compare(@Caller() caller: Principal, @Param('id') id: string, @Param('earlier') earlier: string) {
    const resultOf = async (each: string) => this.store.assessmentOf(await this.own(caller, each));
    return compareAssessments(await resultOf(earlier), await resultOf(id));
  }

  @Post(':id/records')
  @HttpCode(202)
  @Allow('surveyor')
  @ApiHeader({ name: 'Idempotency-Key', required: false })
  @ApiOperation({ summary: 'Attest, derogate or decide. This makes the next revision' })
  async record(
    @Caller() caller: Principal,
    @Param('id') id: string,
    @Body({ schema: recordChanges }) changes: RecordChanges,
    @Idempotency() idempotent: Idempotent,
  ) {
    const previous = await this.own(caller, id);
    return this.progress.summaryOf(await this.assessments.record(caller, previous, changes, idempotent));
  }

  @Get(':id/dossier')
  @Allow('viewer')
  @ApiOperation({ summary: 'The dossier, whatever the state' })
  async dossier(@Caller() caller: Principal, @Param('id') id: string) {
    return this.store.dossierOf(await this.own(caller, id));
  }

  @Get(':id/files/:name')
  @Allow('viewer')
  @ApiOperation({ summary: 'A file that the dossier names, as it was uploaded' })
  async file(@Caller() caller: Principal, @Param('id') id: string, @Param('name') name: string) {
    const { files } = await this.own(caller, id);
    if (!Object.hasOwn(files, name)) throw new Refusal(404, `The dossier names no file "${name}"`);
    return download(name, await this.store.blobsOf(caller).get(files[name]));
  }

  @Get(':id/hull')
  @Allow('viewer')
  @Header('content-type', 'application/json')
  @ApiOperation({ summary: "The repaired hull mesh, in metres and the vessel's axes" })
  async hull(@Caller() caller: Principal, @Param('id') id: string) {
    return this.intake.hullJson(await this.withHull(caller, id));
  }

  @Get(':id/spaces')
  @Allow('viewer')
  @Header('content-type', 'application/json')
  @ApiOperation({ summary: 'The surface of each compartment and tank, for drawing' })
  async spaces(@Caller() caller: Principal, @Param('id') id: string) {
    return this.intake.spacesJson(await this.withHull(caller, id));
  }

  private async withHull(caller: Principal, id: string) {
    const loaded = await this.store.load(await this.own(caller, id));
    if (!loaded.dossier.hull.box && !loaded.dossier.hull.file)
      throw new Refusal(404, 'The dossier gives no hull');
    return loaded;
  }
}
