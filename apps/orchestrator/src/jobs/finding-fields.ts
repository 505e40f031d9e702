import { VERDICTS } from '@riverworthy/rulebook';

/** The mongoose schema of a finding, without its working. Release 1.0 stored no `rule` or `chapter`. */
export const findingFields = {
  rule: String,
  provision: { type: String, required: true },
  chapter: String,
  title: String,
  service: String,
  verdict: { type: String, required: true, enum: VERDICTS },
  method: String,
  subject: String,
  quantity: String,
  relation: String,
  // A number, or a word such as "watertight".
  required: { type: Object },
  actual: { type: Object },
  unit: String,
  margin: Number,
  note: String,
};
