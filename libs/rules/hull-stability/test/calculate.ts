import { parseDossier } from '@riverworthy/dossier';
import { merged } from '@riverworthy/rulebook/testing';
import { inlineSweep } from '@riverworthy/working';
import { hullStability } from '../src';

export function calculateOn(dossier, name, parameters, edition: '2011' | 'early-draft' = '2011') {
  const calculation = hullStability.calculations.find((each) => each.name === name);
  const readFile = () => Promise.reject(new Error('No files'));
  const submission = {
    dossier: parseDossier(merged({ format: 1, vessel: { name: 'Test' } }, dossier)),
    edition,
    date: '2026-06-01',
  };
  return calculation.answer(submission, calculation.parameters.parse(parameters), {
    readFile,
    sweep: inlineSweep(readFile),
  });
}
