import fc from 'fast-check';
import { ANNEXES, MARKUP, damage, leverCurve, steps, withText } from '../test/annexes';
import { elementsOf, marksOf, pointsOf, readerOf } from '../test/read-svg';
import { picturesOf } from './figures';
import { placeLabels, spread } from './placement';

const SEEDED = { seed: 61, numRuns: 60 };
const annex = (kind) => ANNEXES.find((each) => each.kind === kind);
const drawn = (data, sheet = 0) => elementsOf(picturesOf(data)[sheet]);
const near = (values, digits = 2) => values.map((value) => expect.closeTo(value, digits));
const KINDS = ['lever-curve', 'damage-cases', 'chart', 'load-chart', 'chromaticity', 'load-line'];

describe.each(KINDS)('a %s figure', (kind) => {
  const data = kind === 'damage-cases' ? damage(12) : annex(kind);

  it('keeps markup and control characters in names as text', () => {
    const elements = drawn(withText(data, `${MARKUP}\u0001`));
    expect(elements[0].tooltip).toContain(`${data.title} ${MARKUP}\uFFFD`);
    expect(elements.filter(({ tag }) => tag === 'b')).toEqual([]);
  });

  it('has a title and a description for a screen reader', () => {
    const [root, title, description] = drawn(data);
    expect([root.role, title.tag, description.tag]).toEqual(['img', 'title', 'desc']);
    expect(description.text.length).toBeGreaterThan(20);
  });

  it.each([0, 1])('has finite coordinates when its lists hold %i items', (length) => {
    const cut = Object.entries(data).map(([key, value]) => [
      key,
      Array.isArray(value) ? value.slice(0, length) : value,
    ]);
    expect(picturesOf(Object.fromEntries(cut)).join()).not.toMatch(/NaN|Infinity|undefined/);
  });
});

describe('the lever curve GZ = 0.5 sin 3φ', () => {
  const elements = drawn(leverCurve('unladen'));
  const read = readerOf(elements);

  it('is drawn where the formula says', () => {
    const points = pointsOf(marksOf(elements, 'Righting lever GZ', 'polyline')[0]).map(read);
    expect(points).toEqual(
      steps(33, 2).map((heel) => near([heel, 0.5 * Math.sin((3 * heel * Math.PI) / 180)])),
    );
  });

  it('shades each area in a colour of its own', () => {
    const [first, second] = ['Area under the curve', 'Reserve'].map(
      (name) => marksOf(elements, name, 'polygon')[0].fill,
    );
    expect(first).not.toBe(second);
  });

  it('meets a heeling lever of 0.25 m at 10°', () => {
    const [{ cx, cy }] = marksOf(elements, 'Heel from persons and wind', 'circle');
    expect(read([cx, cy])).toEqual(near([10, 0.25]));
    expect(read(pointsOf(marksOf(elements, 'Persons and wind', 'polyline')[0])[0])).toEqual(near([0, 0.25]));
  });

  it.each([
    ['Area under the curve', 1 / 6],
    ['Reserve', (Math.sqrt(3) / 2 + 0.5) / 6 - (0.25 * Math.PI) / 6],
  ])('shades "%s" with the area of the integral', (name, area) => {
    const outline = pointsOf(marksOf(elements, name, 'polygon')[0]).map(read);
    const twice = outline.reduce(
      (sum, [x, y], i) => sum + (x - outline.at(i - 1)[0]) * (y + outline.at(i - 1)[1]),
      0,
    );
    expect(((twice / 2) * Math.PI) / 180).toBeCloseTo(area, 3);
  });
});

describe('the damage grid', () => {
  const cellsOf = (data) =>
    picturesOf(data)
      .flatMap(elementsOf)
      .filter(({ tag, parent }) => tag === 'rect' && parent['data-case']);

  it('gives each result a cell of its own inside the figure', () => {
    const cells = cellsOf(damage(200));
    expect(new Set(cells.map(({ x, y }) => `${x} ${y}`)).size).toBe(200 * 4 * 4);
    expect(Math.max(...cells.map(({ x, width }) => Number(x) + Number(width)))).toBeLessThanOrEqual(720);
  });

  it('goes on to a second sheet and loses no result', () => {
    expect(picturesOf(damage(250))).toHaveLength(2);
    expect(cellsOf(damage(250))).toHaveLength(250 * 4 * 4);
  });

  it.each([
    ['fail', -0.0001, '−1'],
    ['fail', 0, '×'],
    ['fail', null, '#'],
    ['needs-review', 0.4, '!'],
    ['pass', 0.0999, '9'],
  ])('marks %s at a margin of %s with "%s", not by colour alone', (verdict, margin, sign) => {
    const one = damage(1);
    const elements = drawn({ ...one, results: [{ ...one.results[0], verdict, margin }] });
    expect(marksOf(elements, 'port 1', 'text').map(({ text }) => text)).toEqual([sign]);
  });
});

it('never overstates a hook load: 260 / 12 prints as 21.66', () => {
  expect(marksOf(drawn(annex('load-chart'), 1), '21.66 t at 12 m and 0°', 'text')[0].text).toBe('21.66');
});

it('draws the intensity of an even all-round light from zero', () => {
  const points = steps(4, 90, 5).map((x) => ({ x, y: 20 + x / 360 }));
  const ticks = (unit) =>
    drawn({ ...annex('chart'), y: { label: 'Intensity', unit }, series: [{ name: 'Anchor', points }] })
      .filter((element) => element['text-anchor'] === 'end')
      .map(({ text }) => Number(text));
  expect([Math.min(...ticks('cd')), Math.min(...ticks('m'))]).toEqual([0, 20]);
});

it('puts a light at its chromaticity, and crosses one that is outside its region', () => {
  const elements = drawn(annex('chromaticity'));
  const [{ cx, cy }] = marksOf(elements, 'Bâbord', 'circle');
  expect(readerOf(elements)([cx, cy])).toEqual(near([0.685, 0.305], 3));
  expect(marksOf(elements, 'Правый борт: OUTSIDE', 'path')).toHaveLength(1);
});

it('draws the load line to scale, with the upper edge of the main line through the centre of the ring', () => {
  const elements = drawn(annex('load-line'));
  const [deck, main] = ['Deck line', 'Line RS 3,0: draught 1.5 m, freeboard 900 mm'].map(
    (name) => marksOf(elements, name, 'rect')[0],
  );
  expect(((main.y - deck.y) / main.width) * 450).toBeCloseTo(900, 0);
  expect(elements.find(({ tag }) => tag === 'circle').cy).toBe(main.y);
});

describe('labels never collide', () => {
  it('along an axis', () => {
    const property = fc.property(fc.array(fc.integer({ min: 0, max: 400 }), { maxLength: 25 }), (wanted) => {
      const placed = spread(wanted, 16, [0, 400]).sort((a, b) => a - b);
      return placed.every((at, i) => at >= (i ? placed[i - 1] + 16 : 0) && at <= 400);
    });
    fc.assert(property, SEEDED);
  });

  it('around points that crowd together', () => {
    const near200 = fc.integer({ min: 190, max: 210 });
    const property = fc.property(fc.array(fc.tuple(near200, near200), { maxLength: 24 }), (points) => {
      const boxes = points.map((centre) => ({ centre, width: 16, height: 16 }));
      const placed = placeLabels(boxes, boxes, { centre: [200, 200], width: 400, height: 400 });
      const isApart = (a, b) => Math.max(Math.abs(a[0] - b[0]), Math.abs(a[1] - b[1])) >= 16;
      return placed.every((place, i) =>
        [...points, ...placed.slice(0, i)].every((other) => isApart(place, other)),
      );
    });
    fc.assert(property, SEEDED);
  });
});
