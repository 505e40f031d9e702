import { Controller, Get, Param, Query } from '@nestjs/common';
import { ApiOperation, ApiTags } from '@nestjs/swagger';
import { PROGRAM_VERSION, RULEBOOK_SUMMARY, catalogue } from '@riverworthy/assessment';
import { Bus, Refusal } from '@riverworthy/bus';
import { EDITIONS, dossierJsonSchema } from '@riverworthy/dossier';
import type { LoadedDossier } from '@riverworthy/intake';
import { SERVICES } from '@riverworthy/rulebook';
import { z } from 'zod';
import { Allow } from '../access/allow';
import { download } from '../http/download';
import { examples } from './examples';

const rulesQuery = z.strictObject({ edition: z.enum(EDITIONS).default(RULEBOOK_SUMMARY.editions[0].id) });
const schemaQuery = z.strictObject({ plain: z.stringbool().default(false) });

async function example(name: string): Promise<LoadedDossier> {
  const found = (await examples()).get(name);
  if (!found) throw new Refusal(404, `There is no example "${name}"`);
  return found;
}

@ApiTags('Reference')
@Controller('v1')
export class ReferenceController {
  constructor(private readonly bus: Bus) {}

  @Get('rules')
  @Allow('viewer')
  @ApiOperation({ summary: 'The rule catalogue' })
  rules(@Query({ schema: rulesQuery }) { edition }: z.output<typeof rulesQuery>) {
    return catalogue(edition);
  }

  @Get('rulebooks')
  @Allow('viewer')
  @ApiOperation({ summary: 'The rulebooks, with their editions and chapters. The first is the default' })
  rulebooks() {
    return [RULEBOOK_SUMMARY];
  }

  @Get('schema')
  @Allow('viewer')
  @ApiOperation({ summary: "The dossier's JSON Schema; with plain=true, of a dossier as it is stored" })
  schema(@Query({ schema: schemaQuery }) options: z.output<typeof schemaQuery>) {
    return dossierJsonSchema(options);
  }

  @Get('status')
  @Allow('viewer')
  @ApiOperation({ summary: "The program's version, and which services are up" })
  async status() {
    const services = SERVICES.map(async (service) => ({ service, up: await this.bus.isUp(service) }));
    return { programVersion: PROGRAM_VERSION, services: await Promise.all(services) };
  }

  @Get('examples')
  @Allow('viewer')
  @ApiOperation({ summary: 'The example vessels' })
  async list() {
    return [...(await examples())].map(([name, { dossier }]) => ({
      name,
      vessel: { name: dossier.vessel.name, type: dossier.vessel.type },
      zones: dossier.navigation.zones,
    }));
  }

  @Get('examples/:example')
  @Allow('viewer')
  @ApiOperation({ summary: "An example's dossier, and the names of its files" })
  async get(@Param('example') name: string) {
    const { dossier, files } = await example(name);
    return { name, dossier, files: [...files.keys()] };
  }

  @Get('examples/:example/files/:name')
  @Allow('viewer')
  @ApiOperation({ summary: 'A file of an example' })
  async file(@Param('example') of: string, @Param('name') name: string) {
    const content = (await example(of)).files.get(name);
    if (!content) throw new Refusal(404, `The example has no file "${name}"`);
    return download(name, content);
  }
}
