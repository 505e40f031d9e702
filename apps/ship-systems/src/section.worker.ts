import { jobWorker, sweepWorker } from '@riverworthy/bus/worker';
import { shipSystems } from '@riverworthy/rules-ship-systems';

export const job = jobWorker(shipSystems);
export default sweepWorker(shipSystems.sweeps);
