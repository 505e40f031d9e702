import { type ReportFormat, renderReport } from '@riverworthy/report';
import type { Assessment } from '@riverworthy/rulebook';

export default ({ json, format }: { json: Uint8Array; format: ReportFormat }) =>
  renderReport(JSON.parse(new TextDecoder().decode(json)) as Assessment, format);
