import { readDossier } from '../src';

export const HEAD = 'format: 1\nvessel: { name: Test, type: passenger }\nnavigation: { zones: [2] }\n';
export const SIGNED = '{ by: Surveyor, date: 2025-01-15, evidence: Survey }';
export const signed = { by: 'Surveyor', date: '2025-01-15', evidence: 'Survey' };

export const load = (content, files = {}) =>
  readDossier({ name: 'd.yaml', content: Buffer.from(content) }, async (name) =>
    Object.hasOwn(files, name) ? Buffer.from(files[name]) : undefined,
  );

export const read = async (content, files = {}) => (await load(content, files)).dossier;

/** The lines of the refusal. */
export const refusal = (content, files = {}) =>
  load(content, files).then(
    () => ['accepted'],
    (error) => {
      if (error.name !== 'InputError') throw error;
      return error.message.split('\n');
    },
  );

/** A dossier with these lines under `vessel`, from line 5. */
export const vessel = (...lines) =>
  `format: 1\nvessel:\n  name: Test\n  type: tug\n${lines.map((line) => `  ${line}\n`).join('')}navigation:\n  zones: [2]\n`;
