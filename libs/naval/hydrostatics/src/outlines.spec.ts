import { circle, loft, prism, rectangle, together, tunnelHull, twinHull } from '../test/hulls';
import { bottomOutlineOf, boxMesh, deckEdgeOf } from '.';

const distinct = (points, axis) => [...new Set(points.map((point) => point[axis]))].sort((a, b) => a - b);
/** A hull 8 m wide from [x, bottom, deck] stations. */
const barge = (stations) =>
  loft(stations.map(([x, ...z]) => rectangle([-4, 4], z).map((corner) => [x, ...corner])));
const raked = barge([
  [0, 1.5, 3.4],
  [5, 0, 3],
  [35, 0, 3],
  [40, 2, 3.8],
]);

describe('the deck edge', () => {
  it('of a box is its four upper corners', () => {
    expect(deckEdgeOf(boxMesh({ length: 9, breadth: 4, depth: 2 })).sort()).toEqual([
      [0, -2, 2],
      [0, 2, 2],
      [9, -2, 2],
      [9, 2, 2],
    ]);
  });

  it('follows the sheer', () => expect(distinct(deckEdgeOf(raked), 2)).toEqual([3, 3.4, 3.8]));

  it('lies at the side of a cambered deck', () => {
    const edge = deckEdgeOf(
      prism(
        [
          [-4, 0],
          [4, 0],
          [4, 3],
          [0, 3.2],
          [-4, 3],
        ],
        [0, 10, 20],
      ),
    );
    expect(edge.filter(([x]) => x === 10).sort()).toEqual([
      [10, -4, 3],
      [10, 4, 3],
    ]);
  });

  it('includes a low step, however small', () => {
    const stepped = barge([
      [0, 0, 1],
      [0.5, 0, 1],
      [0.5, 0, 3],
      [40, 0, 3],
    ]);
    expect(distinct(deckEdgeOf(stepped), 2)).toEqual([1, 3]);
  });

  it.each([
    ['a deck inside a bulwark', 3, [3, 4]],
    ['no floor of a hold', 0.5, [4]],
  ])('includes %s', (_, floor, heights) => {
    const well = (z) => [
      [-4, 0],
      [4, 0],
      [4, 4],
      [3.9, 4],
      [3.9, z],
      [-3.9, z],
      [-3.9, 4],
      [-4, 4],
    ];
    const stations = [
      [0, 4],
      [1, 4],
      [1, floor],
      [39, floor],
      [39, 4],
      [40, 4],
    ];
    const hull = loft(stations.map(([x, z]) => well(z).map((corner) => [x, ...corner])));
    expect(distinct(deckEdgeOf(hull), 2)).toEqual(heights);
  });

  it('runs round both of twin hulls', () =>
    expect(distinct(deckEdgeOf(twinHull()), 1)).toEqual([-4, -2, 2, 4]));

  it('leaves out a bulb and an overhung skeg', () => {
    const appendages = together(
      prism(circle(0.5, 0.5, 24), [39, 42]),
      prism(rectangle([-0.2, 0.2], [0, 0.3]), [0.5, 2]),
    );
    expect(distinct(deckEdgeOf(together(raked, appendages)), 2)).toEqual([3, 3.4, 3.8]);
  });
});

describe('the outline of the bottom', () => {
  it('leaves out raked ends', () => expect(distinct(bottomOutlineOf(raked), 0)).toEqual([5, 35]));
  it('leaves out the roof of a tunnel', () =>
    expect(distinct(bottomOutlineOf(tunnelHull()), 2)).toEqual([0]));
  it('is the keel of a deep V', () => {
    expect(
      distinct(
        bottomOutlineOf(
          prism(
            [
              [0, 0],
              [2, 3],
              [-2, 3],
            ],
            [0, 9],
          ),
        ),
        1,
      ),
    ).toEqual([0]);
  });
});
