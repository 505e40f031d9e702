import type { Dossier } from '@riverworthy/dossier';
import { type Context, attested, each, holds, informs, rule } from '@riverworthy/rulebook';
import { given, notApplicable } from '@riverworthy/working';
import { provenByStages } from './15-14.1-symmetrical-flooding';
import { damagedWaterline, stagedRule } from './15-3.9-damage-extents';

export const intermediateHeel = stagedRule({
  id: 'passenger.damage.intermediate-heel',
  provision: '15-3.10(i)',
  title: 'Heel at the intermediate stages of flooding',
  figures: { greatestHeel: [15, '°'] },
  limits: ({ greatestHeel }) => [{ measure: 'stageHeel', quantity: 'heel', required: greatestHeel }],
});

export const intermediateLever = stagedRule({
  id: 'passenger.damage.intermediate-lever',
  provision: '15-3.10(ii)',
  title: 'Righting lever at the intermediate stages of flooding',
  reading:
    'An unprotected opening is one that is not even weathertight. One that leads into a flooded room does not end the range.',
  figures: { leastLever: [0.02, 'm'], range: [25, '°'] },
  limits: ({ leastLever }) => [{ measure: 'stageLever', quantity: 'rightingLever', required: leastLever }],
});

const intermediateOpenings = stagedRule({
  id: 'passenger.damage.intermediate-openings',
  provision: '15-3.10(iii)',
  title: 'Openings dry at the intermediate stages of flooding',
  limits: () => [{ measure: 'stageOpeningClearance', quantity: 'openingClearance', required: 0 }],
});

export const finalHeel = stagedRule({
  id: 'passenger.damage.final-heel',
  provision: '15-3.11(i)',
  title: 'Heel at the final stage of flooding, with the persons to one side',
  figures: { greatestHeel: [10, '°'] },
  limits: ({ greatestHeel }) => [{ measure: 'heel', required: greatestHeel }],
});

export const finalReserve = stagedRule({
  id: 'passenger.damage.final-reserve',
  provision: '15-3.11(ii)',
  title: 'Residual lever and area at the final stage of flooding',
  reading:
    'The figure is missing from the text. As in the Rhine regulation, the lever and the area are measured above the heeling lever of the persons, from φE to φm. An unprotected opening is one that is not even weathertight.',
  figures: { leastLever: [0.02, 'm'], leastArea: [0.0025, 'm·rad'], range: [25, '°'] },
  limits: ({ leastLever, leastArea }) => [
    { measure: 'lever', quantity: 'rightingLever', required: leastLever },
    { measure: 'area', required: leastArea },
  ],
});

const finalOpenings = stagedRule({
  id: 'passenger.damage.final-openings',
  provision: '15-3.11(iii)',
  title: 'Openings dry at the final stage of flooding, or their rooms flooded',
  reading:
    'An opening that goes under floods the room that it leads to, and the case is judged with that room.',
  limits: () => [{ measure: 'heeledOpeningClearance', quantity: 'openingClearance', required: 0 }],
});

function withDucts(context: Context): void {
  provenByStages(context);
  if (!given(context.hull, 'crossFlooding').length) throw notApplicable('There is no cross-flooding.');
}

const eachDuct =
  (key: 'selfActing' | 'shutOffDevice', wanted: boolean, statement: string) =>
  ({ hull }: Context) =>
    each(given(hull, 'crossFlooding'), 'duct', (duct) =>
      holds(key, statement, () => given(duct, key) === wanted),
    );

export const equalisationTime = stagedRule({
  id: 'passenger.damage.equalisation-time',
  provision: '15-3.13(iv)',
  title: 'Time to equalise by cross-flooding',
  appliesTo: withDucts,
  reading: 'The state before equalisation must meet the criteria of the intermediate stages.',
  figures: { longestTime: [15, 'min'] },
  limits: ({ longestTime }) => [{ measure: 'equalisationTime', required: longestTime }],
});

const CRITERIA = [
  intermediateHeel,
  intermediateLever,
  intermediateOpenings,
  finalHeel,
  finalReserve,
  finalOpenings,
];

/** No credit is taken for cross-flooding that is not stated, so its time cannot matter. */
export const stagedCriteria = ({ hull }: Dossier) => [
  damagedWaterline,
  ...CRITERIA,
  ...(hull.crossFlooding?.length ? [equalisationTime] : []),
];

export const damageCriteriaRules = [
  ...CRITERIA,
  ...attested({ appliesTo: provenByStages }, [
    ['passenger.damage.closures-marked', '15-3.12', 'Closures that must shut watertight are marked as such'],
  ]),
  rule({
    id: 'passenger.damage.cross-flooding-self-acting',
    provision: '15-3.13(ii)',
    title: 'Cross-flooding acts by itself',
    appliesTo: withDucts,
    check: eachDuct('selfActing', true, 'It works without anyone acting'),
  }),
  rule({
    id: 'passenger.damage.cross-flooding-no-shut-off',
    provision: '15-3.13(iii)',
    title: 'Cross-flooding cannot be shut off',
    appliesTo: withDucts,
    check: eachDuct('shutOffDevice', false, 'It has no shut-off device'),
  }),
  equalisationTime,
  // prettier-ignore
  ...informs({}, [
    ['passenger.damage.intermediate-free-surfaces', '15-3.10(iv)', 'Free surfaces at the intermediate stages have the gross area of the rooms'],
    ['passenger.damage.cross-flooding-method', '15-3.13(i)', 'Cross-flooding is timed by IMO resolution A.266(VIII)'],
  ]),
];
