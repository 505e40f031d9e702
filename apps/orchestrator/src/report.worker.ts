// Renders one report for the orchestrator's `Printer`, and ends.
import { once } from 'node:events';
import { settle } from '@riverworthy/bus/errors';
import { type ReportFormat, renderReport } from '@riverworthy/report';
import type { Assessment } from '@riverworthy/rulebook';

process.on('disconnect', () => process.exit());

async function receive(): Promise<[Assessment, ReportFormat]> {
  const [{ json, format }] = (await once(process, 'message')) as [{ json: Uint8Array; format: ReportFormat }];
  return [JSON.parse(new TextDecoder().decode(json)) as Assessment, format];
}

process.send?.(await settle(async () => renderReport(...(await receive()))), () => process.exit());
