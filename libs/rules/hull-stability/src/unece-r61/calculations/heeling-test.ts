import { calculation } from '@riverworthy/rulebook';
import { prepareVessel, vesselJob } from '@riverworthy/vessel';
import { prepared, roundUp } from '@riverworthy/working';
import { z } from 'zod';
import { GREATEST_SCATTER, heelingTestOf } from '../15-3.1-heeling-test';
import { heelingTestAnnexes } from '../15-3.1-heeling-test-annexes';

export const heelingTest = calculation({
  name: 'heeling-test',
  title: 'Lightship mass and centre of gravity from the readings of a heeling test',
  parameters: z.strictObject({}),
  async answer(dossier, _parameters, { readFile }) {
    const result = heelingTestOf(dossier, await prepared(() => prepareVessel(vesselJob(dossier), readFile)));
    const {
      lightship: {
        mass,
        cog: [lcg, tcg, kg],
      },
      displacement,
      gm,
      standardError,
      freeSurfaceCorrection,
    } = result;
    const [table, ...annexes] = heelingTestAnnexes(result);
    const centre = [lcg, tcg, roundUp(kg * 1000) / 1000].map((each) => Number(each.toFixed(3))).join(', ');
    const doubt =
      standardError > GREATEST_SCATTER * gm
        ? ` The readings scatter widely: the standard error of KG at the test is ${standardError.toFixed(3)} m.`
        : '';
    return {
      summary: `The lightship weighs ${mass.toFixed(2)} t, with its centre of gravity at [${centre}] m (15-3.1). KG is rounded up.${doubt}`,
      values: {
        mass,
        lcg,
        tcg,
        kg,
        displacement,
        gm,
        standardError,
        freeSurfaceCorrection,
        provision: '15-3.1',
      },
      table,
      annexes,
    };
  },
});
