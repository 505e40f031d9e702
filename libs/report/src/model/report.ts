import { capitalised, editionName, letterFor, outcomeShown } from '@riverworthy/figures';
import type { Assessment } from '@riverworthy/rulebook';
import { formatNumber, withUnit } from '@riverworthy/working';
import type { Block, ReportDocument } from '../document';
import { annexSections } from './annexes';
import { type Fact, code, facts, headed, paragraph } from './blocks';
import { certificateBlocks } from './certificate';
import { findingBlocks } from './findings';
import { openItemBlocks } from './open-items';
import { outcomeBanner } from './outcome';
import { References } from './references';

const typeOf = ({ dossier: { vessel } }: Assessment): string => {
  const words = capitalised(vessel.type.replace('-', ' '));
  return ['passenger', 'motor-cargo'].includes(vessel.type) ? `${words} vessel` : words;
};

function particulars(assessment: Assessment): Block {
  const { vessel, navigation } = assessment.dossier;
  const measure = (value: number | undefined, unit = 'm') =>
    value === undefined ? undefined : withUnit(formatNumber(value), unit);
  return facts(2, [
    ['Type', typeOf(assessment)],
    ['ENI', vessel.eni ?? 'not stated'],
    // The names of the sea zones hold commas.
    ['Zones', navigation.zones.join('; ')],
    ['Sea voyages', navigation.voyages],
    ['Length, L', measure(vessel.length) ?? 'not stated'],
    ['Breadth, B', measure(vessel.breadth) ?? 'not stated'],
    ['Depth, H', measure(vessel.depth)],
    ['Draught, T', measure(vessel.draught) ?? 'not stated'],
    ['Length over all', measure(vessel.lengthOverall)],
    ['Breadth over all', measure(vessel.breadthOverall)],
    ['Waterline length', measure(vessel.lengthWaterline)],
    ['Waterline breadth', measure(vessel.breadthWaterline)],
    ['Displacement', measure(vessel.displacementVolume, 'm³')],
    ['Deadweight', measure(vessel.deadweight, 't')],
    ['Greatest speed', measure(vessel.maxSpeedKmh, 'km/h')],
    ['Hull material', vessel.hullMaterial],
  ]);
}

function signOff(assessment: Assessment): Block[] {
  const { date, rulebook, edition, programVersion, dossierHash, files, scope } = assessment;
  return [
    facts(1, [
      ['Assessed as of', date],
      ['Edition', editionName(rulebook, edition)],
      ['Program', `Riverworthy ${programVersion}`],
      ['Dossier, SHA-256', code(dossierHash)],
      ...Object.entries(files).map(([name, hash]): Fact => [name, code(hash)]),
    ]),
    {
      kind: 'signature',
      statement: `The undersigned have examined this report and its annexes. The outcome for ${assessment.dossier.vessel.name} is: ${outcomeShown(assessment).words.toLowerCase()}. ${scope}`,
      roles: ['Assessed by', 'Checked by'],
      fields: ['Name', 'Organisation', 'Place and date', 'Signature'],
    },
  ];
}

/** The one model behind the PDF and the HTML page. */
export function reportOf(assessment: Assessment): ReportDocument {
  const { dossier, date, rulebook, edition, findings, programVersion, dossierHash } = assessment;
  const references = new References(assessment);
  const filled = (sections: { title: string; blocks: Block[] }[]) =>
    sections.filter(({ blocks }) => blocks.length);
  const body = filled([
    { title: 'Failures and open items', blocks: openItemBlocks(assessment, references) },
    { title: 'Entries for the certificate', blocks: certificateBlocks(assessment) },
    { title: 'Findings', blocks: findingBlocks(assessment, references) },
    { title: 'Attestations', blocks: references.attestationTable() },
    { title: 'Readings relied on', blocks: references.readingTable() },
    { title: 'Identification and signature', blocks: signOff(assessment) },
  ]);
  return {
    title: 'Assessment report',
    vessel: dossier.vessel.name,
    subtitle: `${rulebook.name} · ${editionName(rulebook, edition)} · assessed as of ${date}`,
    date,
    footer: `Riverworthy ${programVersion} · dossier ${dossierHash.slice(0, 16)} · ${date}`,
    outcome: outcomeBanner(assessment),
    opening: [
      ...headed('Scope', paragraph(assessment.scope)),
      ...headed('Particulars', [particulars(assessment)]),
    ],
    sections: [
      ...body.map((section, i) => ({ ...section, number: String(i + 1), startsPage: i === 0 })),
      ...filled(annexSections(assessment.annexes, findings)).map(({ title, blocks }, i) => ({
        title,
        blocks,
        number: `Annex ${letterFor(i)}`,
        startsPage: i === 0,
      })),
    ],
  };
}
