import type { Point } from '@riverworthy/hydrostatics';
import { InputError } from '@riverworthy/input';

export type RepairKind =
  | 'empty-cells'
  | 'uncounted-points'
  | 'deduction'
  | 'parts'
  | 'unmeshed-faces'
  | 'stored-mesh'
  | 'unit'
  | 'non-planar-faces'
  | 'mirrored'
  | 'zero-area-triangles'
  | 'repeated-triangles'
  | 'near-vertices'
  | 'cracks'
  | 'normals'
  | 'holes'
  | 'open-end'
  | 'open-deck'
  | 'open-appendage'
  | 'internal-surfaces'
  | 'thin-surfaces'
  | 'inner-skin'
  | 'overlapping-shells'
  | 'separate-hulls'
  | 'self-crossing'
  | 'recess'
  | 'off-centre'
  | 'off-perpendicular'
  | 'off-baseline'
  | 'proportions'
  | 'particulars';

/** Something that was mended or assumed in reading a hull, which whoever signs the assessment must see. */
export interface Repair {
  kind: RepairKind;
  message: string;
}

export type Report = (kind: RepairKind, message: string) => void;

/** Three decimals at most, but a small figure keeps two digits. */
export const figure = (value: number): string =>
  String(Number(Math.abs(value) < 0.01 && Math.abs(value) > 1e-9 ? value.toPrecision(2) : value.toFixed(3)));

export const place = (point: Point): string =>
  `${point.map((value, axis) => `${'xyz'[axis]} = ${Number(value.toFixed(3))}`).join(', ')} m`;

/** How to give an option, to a reader who may have come by the command or by a dossier. */
export const setting = (name: string, value?: string): string =>
  value === undefined
    ? `--${name} (in a dossier, hull.${name}: true)`
    : `--${name} ${value} (in a dossier, hull.${name}: ${value.includes(',') ? `[${value.replaceAll(',', ', ')}]` : value})`;

export const untrusted = (fault: string): InputError =>
  new InputError(`${fault}. Mend the model, and export it as a closed, watertight surface`);
