import { SECTIONS } from '@riverworthy/assessment';
import { sweepWorker } from '@riverworthy/sweeps';

export default sweepWorker([...Object.values(SECTIONS).flatMap(({ sweeps }) => sweeps)]);
