// Decisions stored by release 1.0 have no review code, and quote these sentences instead. Never reword or remove one.
export const QUOTED_REASONS: Readonly<Record<string, string>> = {
  // Any service
  'no-finite-value': 'The formula gives no finite value for this vessel.',
  'unshown-defect':
    '{0} recorded a defect on {1} on {2} ({3}), which no other finding shows. Correct the data, or record that it has been mended.',

  // Stability

  // Hull structure
};
