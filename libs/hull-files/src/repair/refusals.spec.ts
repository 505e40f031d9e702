import { box, faces, fan, moved, readShape } from '../../test/shapes';

const { deck } = faces();

describe('surfaces that cannot be trusted', () => {
  const withoutPanel = [
    ...box({ cuts: [4, 1, 3], without: ['port'] }),
    ...faces({ cuts: [4, 1, 3] }).port.filter((_, i) => i >> 1 !== 4),
  ];
  const band = (i, sign) => {
    const [turn, reach] = [(2 * Math.PI * i) / 8, 10 + sign * Math.cos((Math.PI * i) / 8)];
    return [reach * Math.cos(turn), reach * Math.sin(turn), sign * Math.sin((Math.PI * i) / 8)].map((value) =>
      Number(value.toFixed(6)),
    );
  };

  it.each([
    ['a large hole', withoutPanel, 'open over 10 m² at x = 10 to 20, y = 4 to 4, z = 1 to 2 m'],
    ['one of two hulls holed', [...box({ y: [5, 14] }), ...withoutPanel], 'x = 10 to 20, y = 4 to 4'],
    ['no bottom', box({ without: ['bottom'] }), '--axes forward,starboard,down'],
    [
      'an open deck with y up',
      moved(box({ without: ['deck'] }), ([x, y, z]) => [x, z, -y]),
      '--axes forward,up,starboard',
    ],
    ['a flat sheet', deck, 'encloses no volume'],
    [
      'plates that do not meet',
      [
        ...Object.values(faces()).flatMap((face, i) =>
          moved(face, (point) => point.map((value) => value + i / 10)),
        ),
        ...box({ x: [1, 2], y: [0, 1], z: [3, 4] }),
      ],
      'Much of the plating is open',
    ],
    [
      'a one-sided band',
      Array.from({ length: 8 }, (_, i) =>
        fan([band(i, 1), band(i + 1, 1), band(i + 1, -1), band(i, -1)]),
      ).flat(),
      /twisted.* near x = /,
    ],
    [
      'a deck pushed through the bottom',
      moved(box({ cuts: [4, 2, 1] }), ([x, y, z]) => [x, y, x === 10 && y === 0 && z === 3 ? -6 : z]),
      /passes through itself near x = (9|10)/,
    ],
  ])('%s', async (_, shape, words) => {
    await expect(readShape(shape)).rejects.toMatchObject({
      name: 'InputError',
      message: expect.stringMatching(words),
    });
  });
});
