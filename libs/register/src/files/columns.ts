import { describeField } from '@riverworthy/eni';
import { COLUMNS, type Column, type Mapping } from '../api';

// Headers met in English, German, Dutch, French and Russian lists. A bare "length" is taken to be over all.
const OTHER_NAMES: Record<Column, string> = {
  eni: 'ENI number, ENI no, ENI-Nr, ENI-Nummer, European vessel identification number, Europanummer, numéro ENI, ЕИН',
  name: 'vessel name, ship name, Schiffsname, naam, scheepsnaam, nom, devise, название, название судна',
  type: 'vessel type, ship type, Schiffstyp, Schiffsart, scheepstype, тип, тип судна',
  lengthOverall: 'length, LOA, Länge, Länge über alles, lengte, longueur, длина',
  breadthOverall: 'breadth, beam, BOA, Breite, Breite über alles, breedte, largeur, ширина',
  draught: "draft, Tiefgang, diepgang, tirant d'eau, осадка",
  source: 'source of data, Datenquelle, bron',
  deadweight: 'DWT, Tragfähigkeit, laadvermogen, port en lourd, дедвейт',
  displacementVolume: 'Verdrängung, Wasserverdrängung, waterverplaatsing, déplacement',
  operator: 'owner, Betreiber, Eigner, exploitant, eigenaar, propriétaire, судовладелец',
  issuingAuthority: 'issued by, Untersuchungskommission',
  certificateNumber: 'certificate, certificate no, Zeugnisnummer, certificaatnummer, numéro du certificat',
  certificateExpiry:
    "expiry, expiry date, expiration date, valid until, gültig bis, geldig tot, valable jusqu'au",
  creator: 'creator of dataset',
  nationalNumber: 'national no, registration number, Registernummer, brandmerk, immatriculation',
  eriType: 'ERI, ERI code',
  hullType: 'hull',
  depth: 'height, Seitenhöhe, holte, creux, высота борта',
  grossTonnage: 'GT, BRZ',
  imo: 'IMO no, IMO-Nummer, ИМО',
  callSign: 'Rufzeichen, roepnaam, indicatif, позывной',
  mmsi: 'MMSI number',
  atis: 'ATIS number',
  otherCertificates: 'further certificates',
  withdrawn: 'withdrawn on, scrapped',
  formerNames: 'former name, previous names, ex names, frühere Namen, vorige namen, anciens noms',
};

function usualNames(column: Column): string[] {
  const { label = column, unit } = column === 'eni' || column === 'formerNames' ? {} : describeField(column);
  const names = [column, label, ...OTHER_NAMES[column].split(', ')];
  // A header that names another unit is not taken: it needs a mapping with a scale.
  return unit ? [...names, ...names.map((name) => `${name} ${unit}`)] : names;
}

export interface ColumnSource {
  column: Column;
  /** The headers or paths under which it may come. */
  names: string[];
  isMapped: boolean;
  scale?: number;
  values?: Record<string, string>;
}

export const sourcesOf = (mapping: Mapping = {}): ColumnSource[] =>
  COLUMNS.map((column) => {
    const mapped = mapping[column];
    if (mapped === undefined) return { column, names: usualNames(column), isMapped: false };
    const { from, ...rest } = typeof mapped === 'string' ? { from: mapped } : mapped;
    return { column, names: [from], isMapped: true, ...rest };
  });
