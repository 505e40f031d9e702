import { START, assess, lightshipAt, tank } from '../../test/pontoon';

const ofCriteria = ({ findings }, subject) =>
  findings.filter((f) => f.provision.startsWith('15-3.3') && f.subject === subject);

describe('15-3.2', () => {
  it('fills 40 m³ tanks as each condition asks', async () => {
    const tanks = [
      tank('fuel', { density: 0.8 }),
      tank('waste-water', { z: [1, 2] }),
      tank('ballast', { y: [-4, -2], fillingPercent: 100 }),
      tank('other', { y: [2, 4], density: 2, fillingPercent: 50 }),
    ];
    const { annexes } = await assess({
      loading: { tanks, weights: [{ name: 'stores', mass: 6, cog: [20, 0, 2] }] },
    });
    const { rows } = annexes.find(({ topic }) => topic === 'hydrostatics');
    expect(rows.map(({ condition, displacement }) => [condition, displacement])).toEqual(
      [
        ['start-of-voyage', 310 + 31.36 + 4 + 40],
        ['during-voyage', 310 + 16 + 20 + 40],
        ['end-of-voyage', 310 + 3.2 + 39.2 + 40],
        ['unladen', 295.3 + 3.2 + 40],
        ['all-tanks-half-full', 310 + 16 + 20 + 30],
        ['greatest-draught', 310 + 3.2 + 39.2 + 40],
      ].map(([name, mass]) => [name, expect.closeTo(mass, 6)]),
    );
  });

  it('asks for what is not obvious about a tank', async () => {
    const { one } = await assess({ loading: { tanks: [tank('fuel'), tank('ballast', { z: [1, 2] })] } });
    expect(one('15-3.2', START).missing).toEqual([
      'loading.tanks[0].density',
      'loading.tanks[1].fillingPercent',
    ]);
  });

  it.each([
    ['sinks', { loading: { lightship: { mass: 1000 } } }],
    ['capsizes', lightshipAt(9)],
  ])('fails every criterion of a vessel that %s', async (how, change) => {
    const assessed = await assess(change);
    expect(ofCriteria(assessed, 'start-of-voyage').map((f) => f.verdict)).toEqual(Array(8).fill('fail'));
    expect(assessed.one('15-3.2', START).note).toContain(how);
    expect(assessed.all('15-4.2').map((f) => f.verdict)).toEqual(Array(3).fill('fail'));
  });
});
