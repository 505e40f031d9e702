import { jobWorker, sweepWorker } from '@riverworthy/bus/worker';
import { hullStability } from '@riverworthy/rules-hull-stability';

export const job = jobWorker(hullStability);
export default sweepWorker(hullStability.sweeps);
