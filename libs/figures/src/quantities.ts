const ABBREVIATIONS = /\b(eni|gm|gz|kg|lcg|lwl|mmsi|tcg)\b/g;

// Spellings that a name in camel case cannot hold, wherever they stand in it.
const SPELLINGS: [RegExp, string][] = [
  [/\bships\b/, "ship's"],
  [/\b(cut|off|self|smoke|step|warm|motor) (off|centring|closing|propelled|tight|free|up|driven)\b/, '$1-$2'],
];

// Names whose words alone would say too little.
const PHRASES = new Map(
  Object.entries({
    breadthWaterline: 'waterline breadth',
    brightest: 'intensity in the brightest direction',
    casesFailing: 'cases that fail',
    dimmest: 'intensity in the dimmest direction',
    greatestAtHeel: 'greatest intensity when heeled',
    greatestInSector: 'greatest intensity in the sector',
    heelAtMaxLever: 'heel at the greatest lever',
    leastAtLargeHeel: 'least intensity at the larger heel',
    leastAtLimits: 'least intensity at the sector limits',
    leastAtSmallHeel: 'least intensity at the smaller heel',
    leastInSector: 'least intensity in the sector',
    lengthWaterline: 'waterline length',
    mainClause: 'general requirement',
    opens: 'way of opening',
    otherScaleResolution: 'resolution on the other scales',
    properTest: 'conduct of the test',
    riseBeyondLimits: 'rise in intensity beyond the limits',
    shortScaleResolution: 'resolution on the short scales',
    steadyWindHeel: 'heel in steady wind',
    steadyWindHeelToDeckEdge: 'heel in steady wind, against deck-edge immersion',
    typeAndReach: 'type, and stowage within reach',
    weatherArea: 'area b against area a',
  }),
);

/** `bowAnchorMass` as "bow anchor mass", `heelAt30` as "heel at 30". */
export function quantityInWords(quantity: string): string {
  const words = quantity
    .replace(/(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])|(?<=[a-z])(?=\d)/g, ' ')
    .replace(/\b[A-Z](?=[a-z])/g, (initial) => initial.toLowerCase())
    .replace(ABBREVIATIONS, (letters) => letters.toUpperCase());
  return (
    PHRASES.get(quantity) ?? SPELLINGS.reduce((text, [plain, spelt]) => text.replace(plain, spelt), words)
  );
}
