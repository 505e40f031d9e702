import rhino3dm from 'rhino3dm';

// Small CAD files, written from the standards. A body is { faces, name?, layer?, hidden? }, in the unit of the file.

/** The faces of a box, each four corners anticlockwise from outside. By default the barge of 40 × 8 × 3 m. */
export function boxFaces({ x = [0, 40], y = [-4, 4], z = [0, 3], times = 1, without = [] } = {}) {
  const corner = (code) => [x, y, z].map((range, axis) => times * range[code[axis]]);
  const all = {
    bottom: '000 010 110 100',
    deck: '001 101 111 011',
    starboard: '000 100 101 001',
    port: '010 011 111 110',
    aft: '000 001 011 010',
    fore: '100 110 111 101',
  };
  return Object.entries(all).flatMap(([name, codes]) =>
    without.includes(name) ? [] : [codes.split(' ').map(corner)],
  );
}

const real = (value) => (Number.isInteger(value) ? `${value}.` : String(value));

/** A Bézier patch as IGES entity 128. `net` holds its control points, row by row. */
function patch(net) {
  const [m, n] = [net[0].length - 1, net.length - 1];
  const knots = (degree) => [0, 1].flatMap((knot) => Array(degree + 1).fill(knot));
  const reals = [...knots(m), ...knots(n), ...net.flat().map(() => 1), ...net.flat(2), 0, 1, 0, 1];
  return [128, m, n, m, n, 0, 0, 1, 0, 0, ...reals.map(real)];
}

/** Each body is loose surfaces: flat `faces`, or curved `nets`. Layers become levels, with their names. */
export function igesFile(bodies, { flag = 6, unit = 'M', scale = 1, more = [] } = {}) {
  const layers = [...new Set(bodies.flatMap(({ layer }) => layer ?? []))];
  const entities = [
    ...layers.map((layer, i) => ({
      values: [406, 2, i + 1, `${Buffer.byteLength(layer)}H${layer}`],
      form: 3,
    })),
    ...bodies.flatMap(({ faces = [], nets = [], layer, name, hidden }) =>
      [
        ...faces.map(([a, b, c, d]) => [
          [a, b],
          [d, c],
        ]),
        ...nets,
      ].map((net) => ({
        values: patch(net),
        level: layers.indexOf(layer) + 1,
        name,
        hidden,
      })),
    ),
    ...more.map((values) => ({ values })),
  ];
  const wrapped = (values, width) => `${values.join()};`.match(new RegExp(`.{1,${width - 1}}[,;]`, 'g'));
  const fields = (...values) => values.map((value) => String(value).padStart(8)).join('');
  const [D, P] = [[], []];
  for (const { values, form = 0, level = 0, name = '', hidden } of entities) {
    const lines = wrapped(values, 64).map((line) => line.padEnd(64) + fields(D.length + 1));
    D.push(fields(values[0], P.length + 1, 0, 0, level, 0, 0, 0, hidden ? '01000000' : '00000000'));
    D.push(fields(values[0], 0, 3, lines.length, form, '', '', name, 0));
    P.push(...lines);
  }
  const date = '15H20260101.120000';
  const head = ['1H,', '1H;', '4HHull', '8Hhull.igs', '4HTest', '1H1', 32, 38, 6, 308, 15, '4HHull'];
  const G = wrapped(
    [...head, real(scale), flag, `${unit.length}H${unit}`, 1, '1.', date, '1.E-6', '0.', '', '', 11, 0],
    72,
  );
  const sections = Object.entries({ S: ['A test hull'], G, D, P });
  const mark = (letter, number) => letter + String(number).padStart(7);
  return [...sections, ['T', [sections.map(([letter, { length }]) => mark(letter, length)).join('')]]]
    .flatMap(([letter, lines]) => lines.map((line, i) => `${line.padEnd(72)}${mark(letter, i + 1)}\n`))
    .join('');
}

/** Each body is a faceted solid of one product. `unit` is an SI prefix, or the name and millimetres of another unit. */
export function stepFile(bodies, { unit = '$' } = {}) {
  const lines = [];
  const add = (entity) => `#${lines.push(`#${lines.length + 1} = ${entity};`)}`;
  const triple = (kind, values) => add(`${kind}('',(${values.map(real)}))`);
  const si = (prefix) => add(`( LENGTH_UNIT() NAMED_UNIT(*) SI_UNIT(${prefix},.METRE.) )`);
  const converted = ([name, millimetres]) => {
    const measure = add(`LENGTH_MEASURE_WITH_UNIT(LENGTH_MEASURE(${millimetres}),${si('.MILLI.')})`);
    const exponents = add('DIMENSIONAL_EXPONENTS(1.,0.,0.,0.,0.,0.,0.)');
    return add(`( CONVERSION_BASED_UNIT('${name}',${measure}) LENGTH_UNIT() NAMED_UNIT(${exponents}) )`);
  };
  const units = [
    Array.isArray(unit) ? converted(unit) : si(unit),
    add('(NAMED_UNIT(*) PLANE_ANGLE_UNIT() SI_UNIT($,.RADIAN.))'),
  ];
  const context = add(
    `(GEOMETRIC_REPRESENTATION_CONTEXT(3)\nGLOBAL_UNIT_ASSIGNED_CONTEXT((${units})) REPRESENTATION_CONTEXT('',''))`,
  );
  let known;
  const face = (corners) => {
    const points = corners.map((corner) => (known[corner] ??= triple('CARTESIAN_POINT', corner)));
    const [u, v] = [1, 3].map((i) => corners[i].map((value, axis) => value - corners[0][axis]));
    const normal = [0, 1, 2].map((i) => u[(i + 1) % 3] * v[(i + 2) % 3] - u[(i + 2) % 3] * v[(i + 1) % 3]);
    const place = add(
      `AXIS2_PLACEMENT_3D('',${points[0]},${triple('DIRECTION', normal)},${triple('DIRECTION', u)})`,
    );
    const bound = add(`FACE_OUTER_BOUND('',${add(`POLY_LOOP('',(${points}))`)},.T.)`);
    return add(`FACE_SURFACE('',(${bound}),${add(`PLANE('',${place})`)},.T.)`);
  };
  const solids = bodies.map(({ faces, name = '', layer, hidden }) => {
    known = {};
    const solid = add(`FACETED_BREP('${name}',${add(`CLOSED_SHELL('',(${faces.map(face)}))`)})`);
    const assignment = layer && add(`PRESENTATION_LAYER_ASSIGNMENT('${layer}','',(${solid}))`);
    if (hidden) add(`INVISIBILITY((${assignment}))`);
    return solid;
  });
  const application = add("APPLICATION_CONTEXT('ship design')");
  const product = add(
    `PRODUCT('Barge','Barge','',(${add(`PRODUCT_CONTEXT('',${application},'mechanical')`)}))`,
  );
  const stage = add(`PRODUCT_DEFINITION_CONTEXT('part definition',${application},'design')`);
  const definition = add(
    `PRODUCT_DEFINITION('','',${add(`PRODUCT_DEFINITION_FORMATION('','',${product})`)},${stage})`,
  );
  const shape = add(`FACETED_BREP_SHAPE_REPRESENTATION('',(${solids}),${context})`);
  add(`SHAPE_DEFINITION_REPRESENTATION(${add(`PRODUCT_DEFINITION_SHAPE('','',${definition})`)},${shape})`);
  return `ISO-10303-21;
HEADER;
/* A comment; it's no statement */
FILE_DESCRIPTION(('A test hull; small'),'2;1');
FILE_NAME('hull.stp','2026-01-01T12:00:00',(''),(''),'','','');
FILE_SCHEMA(('AUTOMOTIVE_DESIGN'));
ENDSEC;
DATA;
${lines.join('\n')}
ENDSEC;
END-ISO-10303-21;
`;
}

let loading;

/** `build` is given the library, the model, and makers of meshes and of attributes. */
export async function rhinoFile(unit, build) {
  const rhino = await (loading ??= rhino3dm());
  const model = new rhino.File3dm();
  model.settings().modelUnitSystem = rhino.UnitSystem[unit];
  const mesh = (faces) => {
    const made = new rhino.Mesh();
    for (const corners of faces)
      made.faces().addQuadFace(...corners.map((corner) => made.vertices().add(...corner)));
    return made;
  };
  const ids = new Map();
  /** `path` is such as `Ship::Shell`. Its parent must have been used before. */
  const on = (path, { name = '', hidden = false } = {}) => {
    const names = path.split('::');
    if (!ids.has(path)) {
      const layer = Object.assign(new rhino.Layer(), { name: names.at(-1), visible: !hidden });
      if (names.length > 1)
        layer.parentLayerId = model.layers().get(ids.get(names.slice(0, -1).join('::'))).id;
      ids.set(path, model.layers().add(layer));
    }
    return Object.assign(new rhino.ObjectAttributes(), { layerIndex: ids.get(path), name });
  };
  build({ rhino, model, mesh, on });
  return model.toByteArray();
}
