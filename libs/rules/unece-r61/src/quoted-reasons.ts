// Decisions stored by release 1.0 have no review code, and quote these sentences instead. Never reword or remove one.
export const QUOTED_REASONS: Readonly<Record<string, string>> = {
  // Any service
  'no-finite-value': 'The formula gives no finite value for this vessel.',
  'unshown-defect':
    '{0} recorded a defect on {1} on {2} ({3}), which no other finding shows. Correct the data, or record that it has been mended.',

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
