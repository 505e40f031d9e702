// The barge of 40 × 8 × 3 m in each text format.

export const OBJ_VERTICES = `v 0 -4 0
v 40 -4 0
v 40 4 0
v 0 4 0
v 0 -4 3
v 40 -4 3
v 40 4 3
v 0 4 3
`;

export const OBJ = `# Barge
o barge
${OBJ_VERTICES}f 1 4 3 2
f 5 6 7 8
f 1 2 6 5
f 2 3 7 6
f 3 4 8 7
f 4 1 5 8
`;

export const GRID = `x,0,1.5,3
0,4,4,4
20,4,4,4
40,4,4,4
`;

export const POINTS = `x,y,z
0,0,0
0,4,0
0,4,3
40,0,0
40,4,0
40,4,3
`;

const feet = (metres) => metres / 0.3048;

/** A GHS shape from sections in metres, each [distance aft, ...points]. */
export const ghsShape = (name, sections) =>
  [
    '*',
    name,
    sections.length,
    ...sections.flatMap(([x, ...points]) => [
      `${feet(x)},${points.length}`,
      ...points.map((point) => point.map(feet)),
    ]),
    '0,0,0',
    '',
  ].join('\n');

export const ghsComponent = (name, { shape = name, side = 0, effectiveness = 1, shift = [0, 0, 0] } = {}) =>
  ['**', name, side, effectiveness, shift.map(feet), shape, ''].join('\n');

export const ghsPart = (name, type, components) =>
  ['***', name, 'FRESH WATER', type, '1.0', '0,0,0', components.length, ...components, ''].join('\n');

export const ghsFile = (...records) => `Barge\n\\A comment\nP:M\n${records.join('')}****\n`;

export const GHS_HULL =
  ghsShape(
    'HULL',
    [-40, 0].map((x) => [x, [0, 0], [4, 0], [4, 3], [0, 3]]),
  ) + ghsComponent('HULL');

export const GHS = ghsFile(GHS_HULL, ghsPart('HULL', 1, ['HULL']));
