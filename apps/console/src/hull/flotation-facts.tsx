import type { Point } from '@riverworthy/hydrostatics';
import type { Flotation } from '@riverworthy/rulebook';
import { cellText } from '../figures/annex-view';
import { Facts } from '../ui/page';

/** G is unknown at a waterline that is only chosen, and B when the hull is clear of it. */
export type Equilibrium = Pick<Flotation, 'heel' | 'trim' | 'waterPlane'> &
  Partial<Flotation> & { displacement?: number; volume?: number };

const placeOf = (point?: Point) => point && `${point.map((metres) => cellText(metres, 3)).join(', ')} m`;

function angleOf(degrees: number, [positive, negative]: string[]): string {
  const size = cellText(Math.abs(degrees), 2);
  return Number(size) === 0 ? '0°' : `${size}°, ${degrees > 0 ? positive : negative} down`;
}

export function FlotationFacts({
  heel,
  trim,
  centreOfBuoyancy,
  centreOfGravity,
  displacement,
  volume,
}: Equilibrium) {
  return (
    <Facts
      facts={[
        ['Displacement', displacement && `${cellText(displacement, 1)} t`],
        ['Immersed volume', volume && `${cellText(volume, 1)} m³`],
        ['Heel', angleOf(heel, ['starboard', 'port'])],
        ['Trim', angleOf(trim, ['bow', 'stern'])],
        ['B (x, y, z)', placeOf(centreOfBuoyancy)],
        ['G (x, y, z)', placeOf(centreOfGravity)],
      ]}
    />
  );
}
