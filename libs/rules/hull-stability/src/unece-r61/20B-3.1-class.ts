import {
  allOf,
  attested,
  given,
  informs,
  inlandZones,
  only,
  passengerVessels,
  riverSeaVessels,
  seaZones,
  tankers,
} from '@riverworthy/rulebook';

const withDoors = allOf(
  passengerVessels,
  only(({ hull }) => hull.bulkheadDoors?.length !== 0, 'There are no bulkhead doors.'),
);

const dangerousTankers = allOf(
  riverSeaVessels,
  tankers,
  only(
    // A liquid that flashes at 60 °C or less is a dangerous good, whatever else is stated.
    ({ cargo }) => (cargo.flashpointC ?? Infinity) <= 60 || given(cargo, 'dangerousLiquids'),
    'The tanker carries no oil, dangerous liquid or gas.',
  ),
);

const nationalFreeboard = allOf(
  riverSeaVessels,
  only(({ navigation }) => given(navigation, 'voyages') === 'coastal', 'The voyages are international.'),
  only(
    ({ vessel, navigation }) =>
      seaZones(navigation).some(
        (zone) =>
          zone === 'RS 2,0' || zone === 'RS 3,0' || (zone === 'RS 3,5' && vessel.type !== 'passenger'),
      ),
    "In this vessel's zones the Load Line Convention sets the freeboard.",
  ),
);

const alsoInland = allOf(
  riverSeaVessels,
  only(({ navigation }) => inlandZones(navigation).length > 0, 'The vessel sails in no inland zone.'),
);

const BOOKLET = 'Approved stability booklet and damage control plan';

export const attestedRules = [
  ...informs({ appliesTo: passengerVessels }, [
    ['15-1.1', 'General provisions that do not apply to passenger vessels'],
  ]),
  ...attested({ appliesTo: passengerVessels }, [
    ['15-2.4', 'Any recess in a transverse bulkhead lies in the safe area'],
    ['15-2.5', 'Bulkheads watertight up to the bulkhead deck, or to 0.20 m above the margin line'],
    ['15-2.6', 'Few openings in bulkheads, and none that harms their tightness'],
    ['15-2.12', 'Open bulkhead doors are shown in the wheelhouse', { appliesTo: withDoors }],
    ['15-2.13', 'Open pipes and ducts spread no flooding'],
    ['15-2.13(i)', 'Pipes and ducts that join compartments rise above the worst damaged waterline'],
    ['15-2.13(ii)', 'Pipes that stay lower have shut-offs worked from above the bulkhead deck'],
    ['15-2.13(iii)', 'Pipes taken as intact run in the safe area, over 0.50 m from the bottom'],
    ['15-2.14', 'Remote controls of doors and shut-offs are marked'],
    ['15-2.16', 'Any window below the margin line is watertight, fixed and strong enough'],
  ]),
  ...informs({ appliesTo: riverSeaVessels }, [['20B-3.4.1', 'Subdivision follows 20B-2.6']]),
  ...attested({ appliesTo: riverSeaVessels }, [
    ['20B-3.1.1', 'Hull designed and built to class, with the zones on the class certificate'],
    ['20B-3.1.1', 'Class that covers the zones', { edition: 'early-draft' }],
    ['20B-3.2.2', 'Safe way to the bow of a tanker', { appliesTo: dangerousTankers }],
    ['20B-3.4.4', BOOKLET, { edition: '2011' }],
    ['20B-3.4.5', BOOKLET, { edition: 'early-draft' }],
    ['20B-5.1.1', 'Summer freeboard assigned as 20B-2.6 asks'],
    ['20B-5.1.1', 'Freeboards assigned for the sea and inland zones', { edition: 'early-draft' }],
    [
      '20B-5.1.2',
      'Coastal freeboard assigned by the Administration or class',
      { edition: '2011', appliesTo: nationalFreeboard },
    ],
    ['20B-5.1.3', 'Freeboard assigned for the inland zones', { edition: '2011', appliesTo: alsoInland }],
    ['20B-5.2.1', 'Hatch covers bear the loads of waves and cargo'],
  ]),
];
