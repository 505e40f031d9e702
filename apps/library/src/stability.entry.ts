// What `import … from 'riverworthy/stability'` gives. Every name here is kept from release to release.
export { readHull } from '@riverworthy/hull-files';
export {
  Solid,
  boxMesh,
  partInside,
  uprightHydrostatics,
  type Box,
  type Hydrostatics,
  type Mesh,
  type Point,
} from '@riverworthy/hydrostatics';
export { InputError } from '@riverworthy/input';
export {
  FloatingBody,
  draughtAt,
  heightAboveWater,
  type Equilibrium,
  type LeverCurve,
  type Liquid,
  type Loading,
  type PermeableSpace,
  type Position,
  type Side,
  type Weight,
} from '@riverworthy/stability';
