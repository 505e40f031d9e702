import { RULEBOOK, RULEBOOK_SUMMARY, dossierHash } from '@riverworthy/assessment';
import { parseDossier } from '@riverworthy/dossier';
import {
  type Assessment,
  type Finding,
  SERVICES,
  compareProvisions,
  outcomeOf,
  servicesNotAssessed,
} from '@riverworthy/rulebook';
import { ANNEXES, CONDITIONS, steps } from '@riverworthy/figures/testing';

export const VESSEL = 'Княгиня Ольга – Győr Ștefan';
export const READING = 'The mass is that of all bow anchors together, as the next paragraph shares it out.';

const SURVEY = {
  kind: 'attestation',
  by: 'Example surveyor',
  date: '2025-03-14',
  evidence: 'Survey report 25/114, Děčín',
} as const;

export const finding = ({ provision = '15-3.3(v)', ...fields }: Partial<Finding>): Finding => ({
  rule: `rule.${provision}`,
  provision,
  chapter: RULEBOOK.chapterOf(provision),
  title: 'Heel under the crowding of persons',
  service: 'hull-stability',
  verdict: 'pass',
  method: 'computed',
  ...fields,
});

const heel = (provision, subject, actual) =>
  finding({
    provision,
    subject,
    quantity: 'heel',
    relation: '<=',
    required: 12,
    actual,
    margin: 12 - actual,
    unit: '°',
    verdict: actual <= 12 ? 'pass' : 'fail',
    working: [
      { formula: 'Mp = g × P × y', numbers: '9.81 × 20.625 × 4', result: '809.325 kNm' },
      {
        formula: 'actual ≤ required',
        numbers: `${actual}° ≤ 12°`,
        result: actual <= 12 ? 'holds' : 'does not hold',
      },
    ],
  });

// prettier-ignore
const NOTABLE = [
  ...CONDITIONS.map((subject, i) => heel('15-3.3(v)', subject, [12.00004, 11.2, 10.75, 3.1][i])),
  finding({
    provision: '10-1.2.1', formerProvision: '8-2.1', title: 'Total mass of the bow anchors', service: 'anchoring-mooring', verdict: 'fail',
    quantity: 'bowAnchorMass', relation: '>=', required: 467.654, actual: 450, margin: -17.654, unit: 'kg', note: READING, waivableUnder: ['10-1.2.5'],
    working: [{ formula: 'P = c × T × √(B × L / 8)', numbers: '45 × 1.5 × √(8 × 48 / 8)', result: '467.654 kg' }],
  }),
  finding({
    provision: '15-6.8(i)', title: 'Total muster area', verdict: 'needs-review', quantity: 'musterArea', relation: '>=', required: 112.5, actual: 100,
    margin: -12.5, unit: 'm²', note: 'The two readings of the text disagree for this vessel. The milder asks for 87.5 m², which is met.',
  }),
  finding({
    provision: '15-9.1', title: 'Lifejackets for children', verdict: 'missing-data', quantity: 'childLifejackets', relation: '>=', required: 25,
    missing: ['lifesaving.childLifejackets', 'accommodation.passengerRooms[12].exits[0].clearWidthBetweenHandrails'],
  }),
  finding({ provision: '15-11.3', title: 'Paints that do not spread flame', verdict: 'missing-data', method: 'attested', missing: ['attestations.15-11.3'] }),
  finding({
    provision: '15-6.5(ii)', title: 'Clear width of corridors', verdict: 'waived', subject: 'Couloir arrière', quantity: 'width', relation: '>=', required: 1.3, actual: 1.1,
    margin: -0.2, unit: 'm', basis: { kind: 'derogation', by: 'Example authority', date: '2025-02-01', evidence: 'Letter 7/2025', under: '15-1.4' },
  }),
  finding({ provision: '17-7.1', title: 'Stability while working', verdict: 'not-applicable', note: 'The vessel is not floating equipment.' }),
  finding({ provision: 'A7-2', title: 'Colour of the light', verdict: 'fail', subject: 'Правый борт', quantity: 'colour', required: 'green', actual: 'outside every region' }),
];

function routine(i) {
  const provision = `${['15-2', '15-6', '15-11', '20B-7'][i % 4]}.${20 + Math.floor(i / 16)}`;
  if (i % 16 < 4) return heel(provision, CONDITIONS[i % 4], 4 + (i % 70) / 10);
  const item = `${provision}(${['i', 'ii', 'iii'][Math.floor((i % 16) / 4) - 1]})`;
  return i % 4 === 3
    ? finding({
        provision: item,
        verdict: 'not-applicable',
        note: 'The vessel does not go to sea in winter.',
      })
    : finding({
        provision: item,
        title: 'Doors in bulkheads close from both sides',
        method: 'attested',
        basis: SURVEY,
      });
}

export const findings = (count) =>
  [...NOTABLE, ...steps(count - NOTABLE.length).map(routine)].sort((a, b) =>
    compareProvisions(a.provision, b.provision),
  );

/** A day-trip vessel with every verdict and every kind of annex. */
export function assessment(changes: Partial<Assessment> = {}): Assessment {
  const dossier = parseDossier({
    format: 1,
    vessel: {
      name: VESSEL,
      type: 'passenger',
      eni: '04801230',
      length: 48,
      breadth: 8,
      depth: 2.4,
      draught: 1.5,
      maxSpeedKmh: 22,
      hullMaterial: 'steel',
    },
    navigation: { zones: ['2', '3', 'RS 3,0'] },
  });
  const files = { 'корпус.stl': '9f'.repeat(32) };
  const all = changes.findings ?? findings(60);
  return {
    format: 1,
    outcome: outcomeOf(all),
    notAssessed: changes.sections ? servicesNotAssessed(changes.sections) : [],
    edition: '2011',
    date: '2025-06-30',
    programVersion: '1.0.0',
    rulebook: RULEBOOK_SUMMARY,
    scope: RULEBOOK.scope,
    sections: SERVICES.map((service) => ({ service, state: 'done' })),
    findings: all,
    entries: [
      {
        code: 'passengers',
        name: 'Greatest number of passengers',
        value: 250,
        provision: '15-5.1',
        upperLimit: true,
      },
      { code: 'greatestDraught', name: 'Greatest draught', value: 1.5, unit: 'm', provision: '15-4.3' },
      { code: 'bowAnchors', name: 'Bow anchors', value: '2 × 225 kg', provision: '10-1.2.1' },
    ],
    readings: [{ rules: ['rule.10-1.2.1'], provisions: ['10-1.2.1'], reading: READING }],
    annexes: ANNEXES,
    dossier,
    dossierHash: dossierHash(dossier, files),
    files,
    ...changes,
  };
}
