import { assess } from '../../test/assess';
import { cabinVessel } from '../../test/cabin-vessel';
import { dayTripVessel } from '../../test/day-trip-vessel';

// The saloon's 30 m² take 85 of the 250 passengers; all three areas come to 95 m².
it.each([
  [0, 0, 87.5, 271],
  [40, 0, 73.5, 311],
  [130, 0, 57.75, 356],
  [40, 60, 52.5, 371],
  [40, 86, 43.75, 397],
  [0, 400, 43.75, 542],
])(
  '%d fixed seats and %d places in rafts: %d m², at most %d passengers',
  async (seats, rafts, area, most) => {
    const { one, entries } = await assess(dayTripVessel, {
      'accommodation.rooms.saloon.fixedSeats': seats,
      'lifesaving.collectiveCapacity': rafts,
    });
    expect(one('15-6.8(i)').required).toBeCloseTo(area);
    expect(one('15-6.8(xii)').required).toBe(seats + rafts ? 43.75 : undefined);
    expect(entries).toEqual([
      { code: 'passengers', name: 'Passengers', value: most, provision: '15-5.2(i)', upperLimit: true },
    ]);
  },
);

it.each([
  [43.74, 'fail'],
  [43.75, 'pass'],
])('%d m² with rafts for everyone: %s', async (area, verdict) => {
  const { one } = await assess(dayTripVessel, {
    'accommodation.musterAreas': [{ name: 'A', room: 'sun deck', area }],
    'lifesaving.collectiveCapacity': 250,
  });
  expect(['15-5.2(i)', '15-6.8(i)', '15-6.8(xii)'].map((each) => one(each).verdict)).toEqual(
    Array(3).fill(verdict),
  );
});

it('counts neither an area of 10 m² nor the seats beside it', async () => {
  const { one } = await assess(dayTripVessel, {
    'accommodation.musterAreas.A.area': 10,
    'accommodation.rooms.saloon.fixedSeats': 100,
  });
  expect(one('15-6.8(i)')).toMatchObject({ required: 87.5, actual: 65 });
});

it('asks for reductions before it fails an area', async () => {
  const { one } = await assess(dayTripVessel, {
    'passengers.max': 300,
    'lifesaving.collectiveCapacity': undefined,
  });
  expect(one('15-6.8(i)')).toMatchObject({
    verdict: 'missing-data',
    missing: ['lifesaving.collectiveCapacity'],
  });
});

it('passes no muster area below the bulkhead deck, even in the open', async () => {
  const { one } = await assess(dayTripVessel, { 'accommodation.rooms.aft deck.belowBulkheadDeck': true });
  expect(one('15-6.8(viii)', { subject: 'B' }).verdict).toBe('needs-review');
});

it.each([
  [150, 150],
  [300, 214],
])('enters both numbers of a cabin vessel that applies for %d on day trips', async (applied, granted) => {
  const { entries } = await assess(cabinVessel, { 'passengers.maxOnDayTrips': applied });
  expect(entries.map(({ name, value }) => [name, value])).toEqual([
    ['Passengers', 166],
    ['Passengers', 120],
    ['Passengers on day trips', granted],
  ]);
});
