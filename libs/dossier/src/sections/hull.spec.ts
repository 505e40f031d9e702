import { parseDossier } from '..';

const withHull = (hull) => () =>
  parseDossier({ format: 1, vessel: { name: 'Test', type: 'tug' }, navigation: { zones: ['3'] }, hull });
const box = { length: 30, breadth: 8, depth: 3 };

it.each([{ unit: 'ft' }, { scale: 2 }, { mirror: true }])(
  'refuses %j beside a box, where it would be ignored',
  (option) => {
    expect(withHull({ box, ...option })).toThrow(/is for a hull `file`/);
    expect(withHull({ file: 'hull.stl', ...option })).not.toThrow();
  },
);
