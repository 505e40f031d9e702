import { windMoment } from '@riverworthy/criteria';
import { LoadedVessel } from '@riverworthy/loading';
import { type Context, figuresOf, ruleFigures } from '@riverworthy/rulebook';
import { inEach, momentCheck } from '@riverworthy/stability-checks';
import { type Worked, oncePer, stated } from '@riverworthy/working';
import { draughtOf, profileFit, windageOf } from '../particulars';
import { passengerRule } from './facts';

const WIND = ruleFigures('passenger.intact.wind-moment', {
  pressureInZone3: [0.15, 'kN/m²'],
  pressureInZones1And2: [0.25, 'kN/m²'],
});

export const windOn = oncePer((vessel: LoadedVessel, context: Context): Worked => {
  const { pressureInZone3, pressureInZones1And2 } = figuresOf(context, WIND);
  const T = draughtOf(context, vessel);
  const { area, height } = windageOf(context, vessel.model, vessel.upright());
  const pw = context.navigation.zones.every((zone) => zone === '3')
    ? stated('pw in zone 3', pressureInZone3, 'kN/m²')
    : stated('pw in zones 1 and 2 and beyond', pressureInZones1And2, 'kN/m²');
  const Aw = stated('Aw, the side area above this waterline', area, 'm²');
  return windMoment('Mw', { pw, Aw }, stated('lw, the height of its centre above the water', height, 'm'), T);
});

export const windRule = passengerRule({
  ...WIND,
  provision: '15-3.5',
  title: 'Heeling moment of the wind',
  reading: 'T is the draught of the condition. Sea zones take the pressure of zones 1 and 2.',
  check: (context) => [
    inEach(context.facts.standard(), 'windMoment', (vessel) => momentCheck(windOn(vessel, context))),
    profileFit(context),
  ],
});
