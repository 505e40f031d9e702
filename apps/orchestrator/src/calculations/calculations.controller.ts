import { Controller, Get, HttpCode, Inject, Param, Post, Query } from '@nestjs/common';
import { ApiHeader, ApiOperation, ApiTags } from '@nestjs/swagger';
import { CALCULATIONS, dossierHash } from '@riverworthy/assessment';
import { Refusal } from '@riverworthy/bus';
import { joinPath } from '@riverworthy/dossier';
import { InputError } from '@riverworthy/input';
import type { Answer } from '@riverworthy/rulebook';
import { z } from 'zod';
import { Allow, AllowUpload, Caller } from '../access/allow';
import type { Principal } from '../access/principal';
import { today } from '../ids';
import { Intake, TakesDossier, Uploaded } from '../intake/intake';
import type { Upload } from '../intake/upload';
import type { Order } from '../jobs/dispatcher';
import { Idempotency, type Idempotent } from '../jobs/idempotency';
import type { Job } from '../jobs/job';
import { JobRoutes, submissionQuery } from '../jobs/job-routes';

const calculationQuery = submissionQuery.extend({
  parameters: z
    .string()
    .default('{}')
    .meta({ description: "A JSON object that fits the calculation's schema" }),
  assessment: z
    .string()
    .optional()
    .meta({ description: 'The id of an assessment whose dossier to use, in place of a body' }),
});

function parametersOf(json: string, schema: z.ZodObject): unknown {
  let parameters: unknown;
  try {
    parameters = JSON.parse(json);
  } catch {
    throw new InputError({ path: 'parameters', message: 'Expected a JSON object' });
  }
  const { error } = schema.strict().safeParse(parameters);
  if (!error) return parameters;
  throw new InputError(
    error.issues.map(({ path, message }) => ({ path: joinPath(['parameters', ...path]), message })),
  );
}

@ApiTags('Calculations')
@Controller('v1/calculations')
export class CalculationsController extends JobRoutes {
  protected readonly kind = 'calculation';
  @Inject(Intake) private readonly intake!: Intake;

  @Get()
  @Allow('viewer')
  @ApiOperation({ summary: 'The kinds of calculation, each with the JSON Schema of its parameters' })
  kinds() {
    return CALCULATIONS.map(({ name, title, service, parameters }) => ({
      name,
      title,
      service,
      parameters: z.toJSONSchema(parameters, { io: 'input' }),
    }));
  }

  @Post(':name')
  @HttpCode(202)
  @AllowUpload('engineer', 'surveyor')
  @ApiHeader({ name: 'Idempotency-Key', required: false })
  @TakesDossier('Start a calculation')
  async start(
    @Caller() caller: Principal,
    @Param('name') name: string,
    @Query({ schema: calculationQuery }) query: z.output<typeof calculationQuery>,
    @Uploaded() upload: Upload,
    @Idempotency() idempotent: Idempotent,
  ) {
    const kind = CALCULATIONS.find((each) => each.name === name);
    if (!kind) throw new Refusal(404, `There is no calculation "${name}". GET /v1/calculations lists them`);
    const base =
      query.assessment === undefined
        ? undefined
        : await this.store.own(caller, 'assessment', query.assessment);
    const parameters = parametersOf(query.parameters, kind.parameters);
    const content = await this.contentOf(upload, base);
    const job = await this.dispatcher.submit(caller, {
      kind: this.kind,
      calculation: { name, parameters },
      content,
      edition: query.edition ?? base?.edition ?? '2011',
      date: query.date ?? base?.date ?? today(),
      services: [kind.service],
      idempotency: idempotent(dossierHash(content.dossier, content.hashes)),
    });
    return this.progress.summaryOf(job);
  }

  @Get(':id')
  @Allow('viewer')
  @ApiOperation({ summary: 'A calculation, with its answer once it is done' })
  async get(@Caller() caller: Principal, @Param('id') id: string) {
    const job = await this.own(caller, id);
    return {
      ...this.progress.summaryOf(job),
      answer: job.resultBlob && (await this.store.blobsOf(job).getJson<Answer>(job.resultBlob)),
    };
  }

  private async contentOf(upload: Upload, base?: Job): Promise<Order['content']> {
    if (!base) return this.intake.receive(upload);
    if (upload.body.length) throw new InputError('Send a dossier or name an assessment, not both');
    return { dossier: await this.store.dossierOf(base), hashes: base.files, files: new Map() };
  }
}
