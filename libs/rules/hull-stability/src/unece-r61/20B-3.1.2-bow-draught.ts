import { draughtAt } from '@riverworthy/stability';
import { formula, given, stated } from '@riverworthy/working';
import { seaZones } from '@riverworthy/scopes';
import { afloatWith, inCondition, seaRule, withLengthFit } from './20B-3-conditions';
import { seaCargoVessels } from './20B-3-scopes';

const ZONE_NAMES = {
  'RS 2,0': 'Rs20',
  'RS 3,0': 'Rs30',
  'RS 3,5': 'Rs35',
  'RS 4,5': 'Rs45',
  'RS 6,0': 'Rs60',
} as const;

export const bowDraught = seaRule({
  id: 'sea.stability.bow-draught',
  provision: '20B-3.1.2',
  title: 'Draught at the bow',
  appliesTo: seaCargoVessels,
  reading: 'The roughest zone governs, and the draught is taken at the forward perpendicular.',
  figures: {
    at25mInRs20: [0.5, 'm'],
    at60mInRs20: [0.9, 'm'],
    at25mInRs30: [0.75, 'm'],
    at60mInRs30: [1.4, 'm'],
    at25mInRs35: [0.9, 'm'],
    at60mInRs35: [1.7, 'm'],
    at25mInRs45: [1.2, 'm'],
    at60mInRs45: [2.2, 'm'],
    at25mInRs60: [1.6, 'm'],
    at60mInRs60: [2.9, 'm'],
  },
  judge: ({ vessel, navigation, figures }, condition) => {
    const zone = seaZones(navigation).toReversed()[0];
    const [T25, T60] = [figures[`at25mIn${ZONE_NAMES[zone]}`], figures[`at60mIn${ZONE_NAMES[zone]}`]];
    const equation = `${zone}: TF = T25 + (T60 − T25) × (min(max(L, 25), 60) − 25) / 35`;
    const bow = () => given(vessel, 'lengthWaterline');
    return inCondition(condition, {
      quantity: 'bowDraught',
      unit: 'm',
      relation: '>=',
      required: () => formula(equation, { T25, T60, L: given(vessel, 'length') }, 'm'),
      actual: () =>
        stated(
          'Draught at the forward perpendicular',
          draughtAt(afloatWith(condition, bow).upright(), bow()),
          'm',
        ),
      reviewIfShort:
        condition.kind === 'unladen'
          ? 'The table may not be meant for a barge with neither cargo nor ballast.'
          : undefined,
    });
  },
  complete: withLengthFit,
});
