import { changedValues, noticed } from './changes';

test.each([
  [0.8, 'm', [0.776, 0.824]],
  [25, '°', [24.25, 25.75]],
  [-20, '°C', [-20.6, -19.4]],
  [2, '', [1, 3]],
  [600, 'persons', [599, 601]],
  [15000, '', [14550, 15450]],
  [0, '', [-1, 1]],
  [0, 'm', [-0.05, 0.05]],
])('%d %s is changed to %j', (value, unit, changed) => {
  expect(changedValues(value, unit, 0)).toEqual(changed);
});

describe('the search for the changes that a test notices', () => {
  const changes = Array.from({ length: 100 }, (_, i) => i);

  it('finds each that fails alone, and none that fails only with another', async () => {
    const fails = async (made) =>
      made.includes(7) || made.includes(99) || (made.includes(1) && made.includes(2));
    expect(await noticed(changes, fails)).toEqual([7, 99]);
  });

  it('runs a test that notices none only once', async () => {
    const fails = jest.fn(async () => false);
    expect(await noticed(changes, fails)).toEqual([]);
    expect(fails).toHaveBeenCalledTimes(1);
  });
});
