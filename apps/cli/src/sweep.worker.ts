import { SECTIONS } from '@riverworthy/assessment';
import { sweepWorker } from '@riverworthy/sweeps';
import { gzTask } from '@riverworthy/vessel';

export default sweepWorker([gzTask, ...Object.values(SECTIONS).flatMap(({ sweeps }) => sweeps)]);
