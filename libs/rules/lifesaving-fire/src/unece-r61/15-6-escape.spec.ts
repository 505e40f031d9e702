import { DECK, assess, cabins, laidOut, lounge } from '../../test/assess';
import { door } from '../../test/outfit';

const emergency = (name, from) => door(name, from, 'outside', 0.6, { kind: 'emergency' });
const judged = (findings) =>
  findings.filter(({ quantity }) => quantity !== 'placesInRooms').map(({ verdict }) => verdict);

describe('15-6.3(i)', () => {
  it.each([
    ['day-trip', 29, 0, 'fail'],
    ['day-trip', 29, 1, 'pass'],
    ['day-trip', 30, 1, 'fail'],
    ['day-trip', 30, 2, 'pass'],
    ['cabin', 29, 1, 'pass'],
    ['cabin', 30, 2, 'fail'],
  ])(
    '%s, %d passengers, one exit and %d emergency exits: %s',
    async (service, passengers, windows, verdict) => {
      const exits = [
        door('door', 'bar', 'deck', 1),
        ...['W1', 'W2'].slice(0, windows).map((name) => emergency(name, 'bar')),
      ];
      const { all } = await assess(laidOut({ rooms: [lounge('bar', passengers), DECK], exits }, { service }));
      expect(judged(all('15-6.3(i)'))).toEqual([verdict]);
    },
  );

  it.each([
    [11, 'passage', 'pass'],
    [11, 'cabins', 'fail'],
    [12, 'passage', 'fail'],
  ])('%d berths behind one stair, with a window in the %s: %s', async (count, windowIn, verdict) => {
    const accommodation = {
      rooms: [cabins('cabins', count, 1), DECK],
      corridors: [{ name: 'passage' }],
      exits: [door('cabin door', 'cabins', 'passage', 0.7), emergency('window', windowIn)],
      stairs: [{ name: 'stair', from: 'passage', to: 'deck' }],
    };
    const { one } = await assess(laidOut(accommodation, { service: 'cabin' }));
    expect(one('15-6.3(i)', { subject: 'rooms behind stair' }).verdict).toBe(verdict);
    expect(one('15-6.3(i)', { subject: 'cabins' }).verdict).toBe('pass');
  });

  it('sees that two doors into one lobby are one exit', async () => {
    const { all } = await assess(
      laidOut({
        rooms: [lounge('bar', 40), { name: 'lobby', kind: 'lobby' }, DECK],
        exits: [door('D1', 'bar', 'lobby', 1), door('D2', 'bar', 'lobby', 1), door('D3', 'lobby', 'deck', 1)],
      }),
    );
    expect(judged(all('15-6.3(i)'))).toEqual(['fail']);
  });

  it('counts a door that serves both ways for both rooms', async () => {
    const exits = [door('D1', 'A', 'deck', 1), door('D2', 'B', 'deck', 1), door('between', 'A', 'B', 1)];
    const vessel = laidOut({ rooms: [lounge('A', 40), lounge('B', 40), DECK], exits });
    expect(judged((await assess(vessel)).all('15-6.3(i)'))).toEqual(['pass', 'fail']);
    const { all, one } = await assess(vessel, { 'accommodation.exits.between.bothWays': true });
    expect(judged(all('15-6.3(i)'))).toEqual(['pass', 'pass']);
    expect(one('15-6.4(i)', { subject: 'B, between' }).verdict).toBe('fail');
  });

  it('fails a room without a way out, and doubts a model that leaves passengers out', async () => {
    const { one } = await assess(laidOut({ rooms: [lounge('bar', 99)] }, { max: 100 }));
    expect(one('15-6.3(i)', { subject: 'bar' }).verdict).toBe('fail');
    expect(one('15-6.3(i)', { quantity: 'placesInRooms' }).verdict).toBe('needs-review');
  });
});

describe('15-6.3(ii)', () => {
  const below = { belowBulkheadDeck: true };
  const vessel = laidOut(
    {
      rooms: [lounge('fore', 40, below), lounge('aft', 40, below), DECK],
      exits: [door('bulkhead door', 'fore', 'aft', 1, { kind: 'watertight-door' })],
      stairs: [{ name: 'aft stair', from: 'aft', to: 'deck' }],
    },
    { service: 'cabin' },
  );
  const hatch = { 'accommodation.exits.+': emergency('hatch', 'fore') };

  it.each([
    ['only the watertight door', {}, 'fail'],
    [
      'a stair of its own',
      { 'accommodation.stairs.+': { name: 'fore stair', from: 'fore', to: 'deck' } },
      'pass',
    ],
    ['a hatch, on a cabin vessel', hatch, 'fail'],
    ['a hatch, on a day-trip vessel', { ...hatch, 'passengers.service': 'day-trip' }, 'pass'],
  ])('a room below deck with %s', async (_, changes, verdict) => {
    expect((await assess(vessel, changes)).one('15-6.3(ii)', { subject: 'fore' }).verdict).toBe(verdict);
  });

  it.each([
    [[{ name: 'bulkhead door', control: 'remote' }], {}, 'pass'],
    [[{ name: 'bulkhead door', control: 'manual' }], {}, 'fail'],
    [[{ name: 'D1', control: 'remote' }], {}, 'missing-data'],
    [[{ name: 'D1', control: 'remote' }], { 'accommodation.exits.bulkhead door.bulkheadDoor': 'D1' }, 'pass'],
  ])('holds the watertight exit against its own door among %j (%#)', async (doors, link, verdict) => {
    const { one } = await assess(vessel, { 'hull.bulkheadDoors': doors, ...link });
    expect(one('15-6.3(ii)', { quantity: 'remoteControl' }).verdict).toBe(verdict);
  });

  it('fails a watertight door into a compartment without a way up', async () => {
    const { one } = await assess(vessel, { 'accommodation.stairs.aft stair.from': 'fore' });
    expect(one('15-6.3(ii)', { quantity: 'wayUpBeyondDoor' }).verdict).toBe('fail');
  });
});

describe('the passenger flow', () => {
  // Two thirds of the saloon's 180 take the passage, and join the bar's 50 there.
  const vessel = laidOut({
    rooms: [lounge('saloon', 180), lounge('bar', 50), { name: 'toilet', kind: 'toilet' }, DECK],
    corridors: [{ name: 'passage', width: 1.6 }],
    exits: [
      door('wide', 'saloon', 'passage', 2),
      door('narrow', 'saloon', 'deck', 1),
      door('blind', 'saloon', 'toilet', 5),
      door('bar door', 'bar', 'passage', 1),
      door('end', 'passage', 'deck', 1.7),
    ],
  });

  it('adds up those who pass through, and ignores a door that leads nowhere', async () => {
    const { one, annexes } = await assess(vessel);
    expect(one('15-6.5(i)')).toMatchObject({ required: expect.closeTo(1.7), verdict: 'fail' });
    expect(one('15-6.3(iv)', { subject: 'passage' })).toMatchObject({ margin: 0, verdict: 'pass' });
    expect(one('15-6.3(iv)', { subject: 'saloon' }).actual).toBe(3);
    expect(annexes[0].rows.map(({ share }) => share)).toEqual([120, 60, 50, 170]);
  });

  it('counts nobody twice beyond what the vessel carries', async () => {
    const { one } = await assess(vessel, { 'passengers.max': 150 });
    expect(one('15-6.5(i)').required).toBeCloseTo(1.5);
    expect(one('15-6.3(iv)', { subject: 'saloon' }).required).toBeCloseTo(1.8);
  });

  it('names the gap upstream', async () => {
    const { one, annexes } = await assess(vessel, { 'accommodation.rooms.bar.passengers': undefined });
    expect(one('15-6.5(i)').missing).toEqual(['accommodation.rooms[1].passengers']);
    expect(annexes).toEqual([]);
  });

  it.each([
    [80, [], 'not-applicable'],
    [81, [], 'fail'],
    [140, [emergency('window', 'bar')], 'needs-review'],
    [141, [emergency('window', 'bar')], 'fail'],
  ])('%d passengers behind a door of 0.80 m', async (passengers, more, verdict) => {
    const exits = [door('door', 'bar', 'deck', 0.8), ...more];
    const { one } = await assess(laidOut({ rooms: [lounge('bar', passengers), DECK], exits }));
    expect(one('15-6.3(iv)').verdict).toBe(verdict);
  });
});

describe('15-6.9', () => {
  const top = { name: 'top', kind: 'open-deck', passengers: 200 };
  const stairs = (widths, from, to) => widths.map((width, i) => ({ name: `S${i}`, from, to, width }));

  it.each([
    [2, 'top', 'deck', 'pass'],
    [1, 'top', 'deck', 'needs-review'],
    [0.99, 'top', 'deck', 'fail'],
    [1, 'deck', 'top', 'needs-review'],
    [0.99, 'deck', 'top', 'fail'],
  ])('two stairs of %d m from %s to %s, for 200 passengers: %s', async (width, from, to, verdict) => {
    const { one } = await assess(laidOut({ rooms: [top, DECK], stairs: stairs([width, width], from, to) }));
    expect(one('15-6.9(ii)', { subject: 'S0' })).toMatchObject({ required: 2, verdict });
  });

  it.each([
    [[0.99], 'fail'],
    [[1], 'pass'],
    [[0.8, 0.8], 'not-applicable'],
  ])('stairs of %j m as the access to a deck: %s', async (widths, verdict) => {
    const { one } = await assess(laidOut({ rooms: [top, DECK], stairs: stairs(widths, 'top', 'deck') }));
    expect(one('15-6.9(iii)').verdict).toBe(verdict);
  });

  it.each([
    ['starboard', 'not-applicable'],
    ['port', 'needs-review'],
  ])('an outboard stair to port, with a second to %s: %s', async (side, verdict) => {
    const pair = stairs([1, 1], 'top', 'deck').map((stair, i) => ({
      ...stair,
      side: i ? side : 'port',
      inboard: 0,
    }));
    const { one } = await assess(laidOut({ rooms: [top, DECK], stairs: pair }), {
      'vessel.breadthWaterline': 8,
    });
    expect(one('15-6.9(iv)', { subject: 'S0' }).verdict).toBe(verdict);
  });
});

it.each([
  [80, 'pass'],
  [81, 'needs-review'],
])('%d on a deck who muster against the main direction: %s', async (passengers, verdict) => {
  const { one } = await assess(
    laidOut({
      rooms: [lounge('saloon', 50), { ...DECK, passengers }],
      exits: [door('D', 'saloon', 'deck', 1, { bothWays: true })],
      musterAreas: [{ name: 'M', room: 'saloon' }],
    }),
  );
  expect(one('15-6.6(ii)', { subject: 'deck' }).verdict).toBe(verdict);
});

it.each([
  [true, 0.7, 'needs-review'],
  [true, 0.69, 'fail'],
  [undefined, 0.7, 'fail'],
])('a shop with small: %s and a door of %d m: %s', async (small, width, verdict) => {
  const rooms = [lounge('shop', 4, { small }), DECK];
  const { one } = await assess(laidOut({ rooms, exits: [door('D', 'shop', 'deck', width)] }));
  expect(one('15-6.3(iii)', { quantity: 'width' }).verdict).toBe(verdict);
});

describe('15-6.6(iii)', () => {
  const second = [door('second', 'bar', 'deck', 1)];
  it.each([
    ['galley', 25, second, 'not-applicable'],
    ['galley', 25.01, second, 'fail'],
    ['galley', 25, [], 'fail'],
    ['engine-room', 25, second, 'fail'],
  ])('a route through a %s at LWL %d m', async (kind, length, more, verdict) => {
    const vessel = laidOut({
      rooms: [lounge('bar', 20), { name: 'hazard', kind }, DECK],
      exits: [door('in', 'bar', 'hazard', 1), door('out', 'hazard', 'deck', 1), ...more],
      musterAreas: [{ name: 'M', room: 'deck' }],
    });
    const { one } = await assess(vessel, { 'vessel.lengthWaterline': length });
    expect(one('15-6.6(iii)').verdict).toBe(verdict);
  });
});

describe('15-11.12', () => {
  const guarded = { sprinklered: true, smokeExtraction: true };
  const atrium = laidOut({
    rooms: [lounge('gallery', 10, guarded), lounge('hall', 10, guarded), { name: 'well', kind: 'stairwell' }],
    exits: [door('upper', 'gallery', 'well', 1), door('lower', 'hall', 'well', 1)],
    stairs: [{ name: 'S', from: 'gallery', to: 'hall', enclosure: 'within-lounge', decks: 3 }],
  });
  const dry = { 'accommodation.rooms.hall.sprinklered': false };
  const oneDeck = { 'accommodation.stairs.S.enclosure': 'one-deck' };

  it.each([
    ['15-11.12(ii)', {}, 'pass'],
    ['15-11.12(ii)', dry, 'fail'],
    ['15-11.12(ii)', { ...dry, 'accommodation.stairs.S.decks': 2 }, 'pass'],
    ['15-11.12(ii)', { 'accommodation.exits.upper.to': 'outside' }, 'fail'],
    ['15-11.12(i)', oneDeck, 'fail'],
    ['15-11.12(i)', { ...oneDeck, 'accommodation.stairs.S.decks': 2 }, 'pass'],
  ])('%s with %j: %s', async (provision, changes, verdict) => {
    expect((await assess(atrium, changes)).one(provision).verdict).toBe(verdict);
  });
});

it.each([
  [
    { exits: [door('D', 'salon', 'deck', 1)] },
    /"salon" is not the name of a room or corridor. Did you mean "saloon"/,
  ],
  [
    { exits: [door('D', 'saloon', 'deck', 1), door('E', 'deck', 'saloon', 1)] },
    /circle through saloon, deck/,
  ],
  [{ exits: [door('D', 'deck', 'deck', 1)] }, /leads to where it starts/],
  [{ corridors: [{ name: 'deck' }] }, /already used for rooms/],
  [{ musterAreas: [{ name: 'M', room: 'roof' }] }, /"roof" is not the name of a room/],
  [{ reducedMobility: ['ramp'] }, /"ramp" is not the name/],
  [{ rooms: [{ name: 'hall', kind: 'lobby', passengers: 9 }] }, /Only a room of kind lounge/],
])('refuses %j', async (accommodation, message) => {
  await expect(assess(laidOut({ rooms: [lounge('saloon', 9), DECK], ...accommodation }))).rejects.toThrow(
    message,
  );
});
