// Decisions stored by release 1.0 have no review code, and quote these sentences instead. Never reword or remove one.
export const QUOTED_REASONS: Readonly<Record<string, string>> = {
  // Any service
  'no-finite-value': 'The formula gives no finite value for this vessel.',
  'unshown-defect':
    '{0} recorded a defect on {1} on {2} ({3}), which no other finding shows. Correct the data, or record that it has been mended.',

  // Stability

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
