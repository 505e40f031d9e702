import { section } from '@riverworthy/rulebook';
import { UNECE_R61 } from '@riverworthy/unece-r61';
import { anchorEntries } from './entries';
import { inSection } from './unece-r61/10-1-scope';
import { general } from './unece-r61/10-1.1-general';
import { bowAnchors } from './unece-r61/10-1.2-bow-anchors';
import { sternAnchors } from './unece-r61/10-1.3-stern-anchors';
import { chains } from './unece-r61/10-1.4-chains';
import { mooringLines } from './unece-r61/10-1.4.5-mooring-lines';
import { handling } from './unece-r61/10-1.5-handling';
import { seaEquipmentNumber } from './unece-r61/20B-6.2.1-equipment-number';
import { seaBowAnchors } from './unece-r61/20B-6.2.2-to-6.2.3-bow-anchors';
import { seaBowChains } from './unece-r61/20B-6.2.4-bow-chains';
import { seaSternAnchors } from './unece-r61/20B-6.2.5-to-6.2.6-stern-anchors';
import { seaMooringLines } from './unece-r61/20B-6.3-mooring-lines';

// 17-2.2 sizes the anchor of floating equipment with the same formulas.
export { ordinaryMass } from './unece-r61/10-1.1-general';
export { massByDimensions } from './unece-r61/10-1.2-bow-anchors';
export { isSlowBasin, slowBasinMass, withEquipmentNumber } from './unece-r61/10-1.2.2-equipment-number';

export const anchoringMooring = section({
  service: 'anchoring-mooring',
  rulebook: UNECE_R61,
  rules: [
    ...inSection([...general, ...bowAnchors, ...sternAnchors, ...chains, mooringLines, ...handling]),
    seaEquipmentNumber,
    ...seaBowAnchors,
    ...seaBowChains,
    ...seaSternAnchors,
    ...seaMooringLines,
  ],
  entries: anchorEntries,
});
