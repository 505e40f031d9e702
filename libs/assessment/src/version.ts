// eslint-disable-next-line @nx/enforce-module-boundaries -- the version stands once, in package.json
import { version } from '../../../package.json';

export const PROGRAM_VERSION: string = version;
