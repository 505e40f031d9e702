import type { Rule, Waiver } from '@riverworthy/rulebook';
import { only, seaZones } from '@riverworthy/scopes';
import { given } from '@riverworthy/working';

export const inlandVessels = only(
  ({ navigation }) => navigation.zones.some((zone) => !seaZones(navigation).some((sea) => sea === zone)),
  'The vessel sails in river-sea zones alone, where 20B-6 sets this.',
);

const HELD_WHILE_WORKING: Waiver = {
  under: '17-2.2(i)',
  wholesale: true,
  when: ({ vessel, anchoring }) =>
    vessel.type === 'floating-equipment' && given(anchoring, 'heldWhileWorking'),
};

/** Adds what every rule of section 10-1 has: its number in the 2005 text, and the waiver for floating equipment. */
export const inSection = (rules: Rule[]): Rule[] =>
  rules.map((each) => ({
    formerProvision: each.provision.replace('10-1.', '8-'),
    ...each,
    waivers: [HELD_WHILE_WORKING],
  }));

/** For the figures that section 10-1 relies on and the text in hand lacks. */
export const BORROWED =
  'The figure is borrowed from the Rhine regulation, so a shortfall is for the authority to judge.';
