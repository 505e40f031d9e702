import { jobWorker, sweepWorker } from '@riverworthy/bus/worker';
import { anchoringMooring } from '@riverworthy/rules-anchoring-mooring';

export const job = jobWorker(anchoringMooring);
export default sweepWorker(anchoringMooring.sweeps);
