import { jobWorker, sweepWorker } from '@riverworthy/bus/worker';
import { lifesavingFire } from '@riverworthy/rules-lifesaving-fire';

export const job = jobWorker(lifesavingFire);
export default sweepWorker(lifesavingFire.sweeps);
