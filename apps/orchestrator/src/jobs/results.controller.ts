import { Controller } from '@nestjs/common';
import { Payload } from '@nestjs/microservices';
import { QUEUES, type ResultMessage, Takes } from '@riverworthy/bus';
import { SERVICES } from '@riverworthy/rulebook';
import { z } from 'zod';
import { Results } from './results';

const sender = z.looseObject({ job: z.string(), service: z.enum(SERVICES) });
export const resultMessage = z.union([
  sender.extend({ value: z.looseObject({}) }),
  sender.extend({ error: z.looseObject({ message: z.string() }) }),
]);

@Controller()
export class ResultsController {
  constructor(private readonly results: Results) {}

  @Takes(QUEUES.result, { concurrency: () => 8 })
  record(@Payload({ schema: resultMessage }) message: ResultMessage): Promise<void> {
    return this.results.record(message);
  }
}
