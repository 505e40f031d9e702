import { jobWorker, sweepWorker } from '@riverworthy/bus/worker';
import { floatingEquipment } from '@riverworthy/rules-floating-equipment';

export const job = jobWorker(floatingEquipment);
export default sweepWorker(floatingEquipment.sweeps);
