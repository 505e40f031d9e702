import { section } from '@riverworthy/rulebook';
import { UNECE_R61 } from '@riverworthy/unece-r61';
import { bowAnchors } from './10-1/bow-anchors';
import { chains } from './10-1/chains';
import { general } from './10-1/general';
import { handling } from './10-1/handling';
import { mooringLines } from './10-1/mooring-lines';
import { sternAnchors } from './10-1/stern-anchors';
import { seaBowAnchors } from './20B-6/bow-anchors';
import { seaBowChains } from './20B-6/bow-chains';
import { seaMooringLines } from './20B-6/mooring-lines';
import { seaSternAnchors } from './20B-6/stern-anchors';
import { anchorEntries } from './entries';

// 17-2.2 sizes the anchor of floating equipment with the same formulas.
export { massByDimensions, slowBasinMass } from './10-1/bow-anchors';
export { isSlowBasin } from './10-1/scope';
export { ordinaryMass } from './anchors';
export { withEquipmentNumber } from './equipment-number';

export const anchoringMooring = section({
  service: 'anchoring-mooring',
  rulebook: UNECE_R61,
  rules: [
    ...general,
    ...bowAnchors,
    ...sternAnchors,
    ...chains,
    mooringLines,
    ...handling,
    ...seaBowAnchors,
    ...seaBowChains,
    ...seaSternAnchors,
    ...seaMooringLines,
  ],
  entries: anchorEntries,
});
