import { jobWorker, sweepWorker } from '@riverworthy/bus/worker';
import { vesselIdentification } from '@riverworthy/rules-vessel-identification';

export const job = jobWorker(vesselIdentification);
export default sweepWorker(vesselIdentification.sweeps);
