import type { Anchor } from '@riverworthy/dossier';
import { type CertificateEntry, type Context, type RuleFigures, citation } from '@riverworthy/rulebook';
import { BOW_MASS } from './unece-r61/10-1.2-bow-anchors';
import { STERN_MASS } from './unece-r61/10-1.3-stern-anchors';
import { mooringLines } from './unece-r61/10-1.4.5-mooring-lines';

const describe = ({ massKg, chainLength, cableLength }: Anchor) =>
  [
    massKg ? `${massKg} kg` : 'mass not stated',
    chainLength && `${chainLength} m of chain`,
    cableLength && `${cableLength} m of cable`,
  ]
    .filter(Boolean)
    .join(' on ');

export function anchorEntries(context: Context): CertificateEntry[] {
  const { bowAnchors, sternAnchors } = context.anchoring;
  const lengths = context.mooring.lines?.map(({ length }) => `${length} m`);
  const entry = (code: string, name: string, rule: RuleFigures, items?: string[]) =>
    items
      ? [{ code, name, value: items.join('; ') || 'none', provision: citation(context, rule).provision }]
      : [];
  return [
    ...entry('bowAnchors', 'Bow anchors', BOW_MASS, bowAnchors?.map(describe)),
    ...entry('sternAnchors', 'Stern anchors', STERN_MASS, sternAnchors?.map(describe)),
    ...entry('mooringLines', 'Mooring lines', mooringLines, lengths),
  ];
}
