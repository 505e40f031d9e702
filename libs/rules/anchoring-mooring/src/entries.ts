import type { Anchor } from '@riverworthy/dossier';
import type { CertificateEntry, Context } from '@riverworthy/rulebook';

function describe(anchors: readonly Anchor[]): string {
  const one = ({ massKg, chainLength, cableLength }: Anchor) =>
    [
      massKg ? `${massKg} kg` : 'mass not stated',
      chainLength && `${chainLength} m of chain`,
      cableLength && `${cableLength} m of cable`,
    ]
      .filter(Boolean)
      .join(' on ');
  return anchors.map(one).join('; ') || 'none';
}

export function anchorEntries({
  anchoring: { bowAnchors, sternAnchors },
  mooring: { lines },
}: Context): CertificateEntry[] {
  return [
    bowAnchors && { name: 'Bow anchors', value: describe(bowAnchors), provision: '10-1.2.1' },
    sternAnchors && { name: 'Stern anchors', value: describe(sternAnchors), provision: '10-1.3.1' },
    lines && {
      name: 'Mooring lines',
      value: lines.map(({ length }) => `${length} m`).join('; ') || 'none',
      provision: '10-1.4.5',
    },
  ].filter((entry) => entry !== undefined);
}
