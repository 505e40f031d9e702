// Decisions stored by release 1.0 have no review code, and quote these sentences instead. Never reword or remove one.
export const QUOTED_REASONS: Readonly<Record<string, string>> = {
  // Any service
  'no-finite-value': 'The formula gives no finite value for this vessel.',
  'unshown-defect':
    '{0} recorded a defect on {1} on {2} ({3}), which no other finding shows. Correct the data, or record that it has been mended.',

  // Life-saving and fire
  'day-trip-with-cabins': 'It is stated to be a day-trip vessel, but has passenger cabins.',
  'day-trips-above-max': 'It is stated to be a day-trip vessel, but maxOnDayTrips is above passengers.max.',
  'muster-against-flow':
    'Its passengers reach a muster area only against the main direction of an exit or stair, so no width allows for them. List those in the direction that they take.',
  'muster-area-exceeds-room': "Its muster areas exceed its length times the vessel's breadth, {0} m².",
  'muster-below-deck': 'It lies below the bulkhead deck, so its floor is most likely under the margin line.',
  'unlisted-wheelhouse': 'accommodation.rooms has {0} of the kind {1}, but the wheelhouse is one.',
  'unlisted-room-at-partition':
    'accommodation.rooms has {0} of the kind {1}, but the partition {2} bounds one.',
  'unlisted-rooms-at-partition':
    'accommodation.rooms has {0} of the kind {1}, but the partition {2} lies between two.',
  'unlisted-stairwell':
    'accommodation.rooms has {0} of the kind {1}, but none is at either end of the enclosed stair {2}.',
  'unlisted-compartment':
    'accommodation.rooms has {0} of the kind {1}, but no listed one can be the compartment {2}.',
  'unlisted-compartments':
    'accommodation.rooms has {0} of the kind {1}, but each of the compartments {2} is one.',
  'unlisted-second-engine-room':
    'accommodation.rooms has {0} of the kind {1}, but the second propulsion has one of its own.',
  'unknown-room': '{0} names this room, but no room, corridor or compartment is listed under that name.',
  'room-without-partition': 'No partition bounds a {0}, such as {1}.',
  'muster-room-without-partition': 'No partition bounds an indoor muster area, as in {0}.',
  'zones-without-boundary': 'There are {0} fire zones, but no partition is marked as a zoneBoundary.',
  'opening-in-partition': 'It has no door, but the tables ask for a partition between {0} and {1}.',
  'exit-without-partition': 'It shows that {0} adjoins {1}, but no partition is listed between such rooms.',
  'unlisted-fire-door': 'fire.doors has no door between rooms such as {0} and {1}.',
  'room-without-sprinklers': '{1} is listed without sprinklers, and then the table asks for {0}.',
  'no-food-store': 'Every store listed is for flammable liquids, and then the table asks for {0}.',
  'no-outdoor-muster-area': 'No muster area is listed on an open deck, and then the table asks for {0}.',
  'lounges-are-muster-rooms': 'Every lounge listed holds a muster area, and then the table asks for {0}.',
  'zones-exceed-floor-area': 'The fire zones add up to {0} m², more than passengers.floorArea.',
  'cabins-exceed-zones': 'This row of cabins is longer than all zones with cabins together, {0} m.',
  'outdoor-stair-indoors': 'It is stated to be outdoors, but both its ends are indoors.',
  'boat-may-be-waived':
    "The conditions hold, so the Administration may waive the ship's boat by a derogation under {0}.",

  // Ship systems
  'one-engine-room-listed': 'A separate engine room is stated, but accommodation.rooms has fewer than two.',
  'weak-engine-room-partition':
    '{0} is stated, but fire.partitions has {1}, under A60, between engine rooms.',
  'denied-place-listed': 'No such place is stated, but the dossier lists {0}.',
  'denied-lift-listed': 'No lift of 15-6.10 is stated, but accommodation.rooms has {0}.',

  // Stability
  'heeling-test-heels-against-moments':
    'The heels of the test do not follow its moments. Both are positive to starboard.',
  'heeling-test-draughts-off-hull': 'The draughts of the heeling test do not cut the hull.',
  'heeling-test-liquids-too-heavy': 'The liquids of the heeling test weigh more than the vessel displaced.',
  'heeling-test-lost-at-heel': 'The hull does not float at the heels of the test.',
  'heeling-test-removals-too-heavy':
    'The weights to remove weigh more than the vessel displaced at the test.',
  'stricter-cases-only': 'Only cases that the stricter reading asks for fall short.',
  'openings-into-damage-only':
    'Only openings into the damaged rooms themselves fall short. The text names every opening, but these let in no further water.',
  'cases-lost': 'It is lost in {0} of {1} cases.',
  'damaged-sinks': 'In case {0} the vessel sinks when the rooms are open to the water.',
  'damaged-sinks-flooding': 'In case {0} the vessel sinks at {1} % of the floodwater.',
  'damaged-plunges':
    'In case {0} the vessel goes down by the head or the stern when the rooms are open to the water.',
  'damaged-plunges-flooding':
    'In case {0} the vessel goes down by the head or the stern at {1} % of the floodwater.',
  'damaged-capsizes': 'In case {0} the vessel capsizes when the rooms are open to the water.',
  'damaged-capsizes-flooding': 'In case {0} the vessel capsizes at {1} % of the floodwater.',
  'damaged-capsizes-crowded': 'In case {0} the vessel capsizes when the persons crowd to {1}.',
  'admissible-heel-unset':
    'The tug meets the limit if the admissible heel is that of vanishing stability, but not if it is that of the greatest lever. State riverSea.towline.admissibleHeel.',
  'rolled-past-admissible': 'The roll alone takes the vessel past the admissible heel to {0}.',
  'displacement-against-masses':
    'The stated displacement is {0} t, but the lightship and loads come to {1} t.',

  // Hull structure
  'contradicting-bounds': 'The bounds of {0} contradict {1}.',
  'unlisted-void': 'No {0} is listed, but hull.compartments has {1}.',
  'unbounded-hold': 'No bounds along the vessel are given for {0}.',
  'unlisted-hold': 'hull.holds leaves out {0}.',
  'peaks-reversed': 'The aft-peak bulkhead is not aft of the collision bulkhead.',
  'unlisted-watertight-exit':
    'Passengers escape by {0}, but hull.bulkheadDoors has no such door that they can reach.',
  'unlisted-watertight-fire-door':
    'fire.doors has {0} as watertight, but hull.bulkheadDoors has no such door.',
  'several-manual-doors': 'The text allows "a" door, which may mean one only.',
  'decks-a-storey-apart': 'stability.deckAreas has decks a storey apart.',

  // Anchors and mooring
  'deck-cargo-in-number': 'Deck cargo may count in place of the houses, or on top of them.',
  'current-on-the-bound': 'At exactly {0} km/h, 10-1.2.2 takes the basin as slow and 10-1.3.3 does not.',
  'no-stern-anchor-to-stop': 'The vessel must be able to stop facing downstream, but has no stern anchor.',
  'no-row-for-unit': 'The tables have no row for self-propelled floating equipment.',
  'no-row-for-convoy': 'The table has no row for a convoy.',
  'number-out-of-range': 'N = {0} lies outside the range that the text gives, and is not extrapolated.',
  'shackle-rounding': 'The rounding to whole shackles can be read in two ways.',
  'some-chains-thin': 'Only some of the chains are under {0} mm, and need no rounding.',
  'bow-anchor-required-or-fitted': 'The {0} % may be of the bow anchor required, or of the one fitted.',
  'stern-chain-floor': 'The least length of 10-1.4.1 may or may not be meant for the stern chain.',
};
