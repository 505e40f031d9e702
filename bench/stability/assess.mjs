// Whole assessments through the built command: npm run bench -- assess [--repeats 3]
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { cabinVessel, floodingsIn, timeAssessment } from './command.mjs';
import { check, count, figure, printTable, scratchFolder } from './report.mjs';

const SMALL_DOSSIER = {
  format: 1,
  vessel: { name: 'Small tug', type: 'tug', length: 20, breadth: 6, draught: 1.5 },
  navigation: { zones: ['3'] },
};

/** Moves the shell by up to a millimetre, so that no two triangles of it lie in one plane. */
const rippled = ([x, y, z]) => [
  x,
  y * (1 - 1e-4 * Math.sin(x + 3 * z) ** 2),
  z + 1e-3 * Math.sin(x + 2 * y * y) ** 2,
];

const small = join(scratchFolder(), 'tug.json');
writeFileSync(small, JSON.stringify(SMALL_DOSSIER));
const { dossier } = cabinVessel();
const [usual, two, one] = [undefined, 2, 1].map((threads) => timeAssessment(dossier, { threads }));
const rows = [
  ['Cabin vessel', usual],
  ['The same with `--threads 1`', one],
  ['The same with `--threads 2`', two],
  ['The same with no flat plate', timeAssessment(cabinVessel({ move: rippled }).dossier)],
  ['Start-up: a tug with its main dimensions alone', timeAssessment(small, { repeats: 9 })],
];
printTable(
  ['`assess --json`', 'Damage cases × conditions', 'Wall time, s', 'CPU time, s', 'Peak memory, MB'],
  rows.map(([name, run]) => [
    name,
    count(floodingsIn(run)),
    ...[run.seconds, run.cpu, run.megabytes].map(figure),
  ]),
);
check(floodingsIn(two) > 0, 'The cabin vessel was not flooded');
check(one.json === two.json, 'Two threads found otherwise than one');
