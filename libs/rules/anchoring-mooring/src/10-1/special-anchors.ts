// Reductions in mass, in per cent, from CESNI's list of special anchors.
const BY_PERCENT: Record<number, string[]> = {
  25: ['Vicinay AC 14'],
  30: [
    'HA-DU',
    "D'Hone Spezial",
    'SHI high holding anchor type ST',
    'SHI high holding anchor type FB',
    'Klinsmann',
  ],
  35: ['Pool 1', 'Pool 1 (hollow)', 'Stockes'],
  40: ['Pool 2', 'Pool 2 (solid)', 'Vicinay Type 3', 'Schmitt high holding anchor', 'HYT-12 HHP'],
  45: ['Vicinay Type 1', 'Vicinay Type 2'],
  50: ['De Biesbosch-Danforth', 'Vicinay-Danforth', "D'Hone-Danforth", 'HA-DU-POWER'],
};

const plain = (type: string): string => type.toLowerCase().replace(/[^a-z\d]|high holding anchor|type/g, '');

const USUAL = new Map(
  Object.entries(BY_PERCENT).flatMap(([percent, types]) =>
    types.map((type) => [plain(type), Number(percent)] as const),
  ),
);

export const usualReduction = (type = ''): number | undefined => USUAL.get(plain(type));
