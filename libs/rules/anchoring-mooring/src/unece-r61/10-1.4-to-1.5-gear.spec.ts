import { bow, inland, stern } from '../../test/vessels';

describe('10-1.4', () => {
  it.each([
    [20, 40],
    [30, 40],
    [30.5, 40.5],
    [50, 60],
    [50.5, 60],
  ])('a vessel of %d m needs %d m of bow chain', async (length, required) => {
    const { all } = await inland(
      { vessel: { length } },
      bow({ chainLength: required }, { chainLength: required - 0.1 }),
    );
    expect(all('10-1.4.1')).toMatchObject([
      { required, verdict: 'pass' },
      { required, verdict: 'fail' },
    ]);
  });

  it.each([
    [false, 39.9, 'fail'],
    [false, 40, 'pass'],
    [false, 40.1, 'pass'],
    [true, 59.9, 'fail'],
    [true, 60, 'pass'],
    [true, 60.1, 'pass'],
    [undefined, 39, 'fail'],
    [undefined, 50, 'missing-data'],
    [undefined, 60, 'pass'],
  ])('stops downstream %s, %d m of stern chain: %s', async (stopsFacingDownstream, chainLength, verdict) => {
    expect(
      (await inland(stern({ chainLength }), { anchoring: { stopsFacingDownstream } })).one('10-1.4.2')
        .verdict,
    ).toBe(verdict);
  });

  it.each([
    [71.9, 'fail'],
    [72, 'pass'],
    [72.1, 'pass'],
  ])('%d m of cable for 60 m of chain: %s', async (cableLength, verdict) => {
    const { one } = await inland(bow({ cableLength, stopperChain: false }), stern());
    expect(one('10-1.4.3', { quantity: 'cableLength' }).verdict).toBe(verdict);
    expect(one('10-1.4.3', { quantity: 'stopperChain' }).verdict).toBe('fail');
    expect(one('10-1.4.1').verdict).toBe('not-applicable');
  });

  it.each([
    [500, 175],
    [800, 264],
    [2000, 500],
    [2400, 600],
  ])('a cable for %d kg takes %d kN', async (massKg, load) => {
    const cables = [load, load - 1].map((breakingLoadKn) => ({ massKg, cableLength: 72, breakingLoadKn }));
    const { all } = await inland(bow(...cables));
    expect(all('10-1.4.3', { quantity: 'breakingLoad' }).map(({ verdict }) => verdict)).toEqual([
      'pass',
      'needs-review',
    ]);
  });
});

describe('10-1.4.5', () => {
  const required = (findings) => findings.map((finding) => finding.required);

  it.each([
    [19, [39, 26]],
    [40, [60, 40, 20]],
    [110, [100, 200 / 3, 100 / 3]],
  ])('%d m', async (length, lengths) => {
    const { all, one } = await inland({ vessel: { length } });
    expect(required(all('10-1.4.5', { quantity: 'mooringLineLength' }))).toEqual(lengths);
    expect(one('10-1.4.5', { quantity: 'mooringLineCount' }).required).toBe(lengths.length);
  });

  it.each([
    [40, 140],
    [50, 160],
    [80, 166],
  ])('%d × 10 × 2 m asks for %d kN', async (length, load) => {
    expect(
      required((await inland({ vessel: { length } })).all('10-1.4.5', { quantity: 'breakingLoad' })),
    ).toEqual([load, load, load]);
  });

  it('does not add a long weak line to short strong ones', async () => {
    const lines = [
      [100, 10],
      [70, 200],
      [70, 200],
      [70, 200],
    ].map(([length, breakingLoadKn]) => ({ length, breakingLoadKn }));
    const { all } = await inland({ mooring: { lines } });
    expect(all('10-1.4.5', { verdict: 'needs-review' })).toMatchObject([
      { subject: 'first line', actual: 70 },
    ]);
  });
});

describe('10-1.5', () => {
  it.each([
    [49.9, 'hand', 'not-applicable'],
    [50, 'hand', 'fail'],
    [50.1, 'hand', 'fail'],
    [50, 'winch', 'pass'],
    [50, undefined, 'missing-data'],
  ])('%d kg by %s: %s', async (massKg, liftedBy, verdict) => {
    expect(
      (await inland(bow({ massKg, liftedBy }))).one('10-1.5.1', { subject: 'bow anchor 1' }).verdict,
    ).toBe(verdict);
  });

  it.each([
    [300, 300, 'pass'],
    [300, 299, 'fail'],
    [undefined, 175, 'pass'],
    [undefined, 174, 'needs-review'],
  ])('chain of %s kN, fittings of %d: %s', async (breakingLoadKn, fittingsLoadKn, verdict) => {
    expect(
      (await inland(bow({ massKg: 500, breakingLoadKn, fittingsLoadKn }), stern())).one('10-1.5.2').verdict,
    ).toBe(verdict);
  });
});
