// Text in the code pages of other scripts often reads as Cyrillic letters in windows-1251, and would pass for Russian.

type Range = [from: number, to: number];

const within = (byte: number, ranges: Range[]) => ranges.some(([from, to]) => byte >= from && byte <= to);

/** Two bytes to a character. `common` has the first bytes of everyday characters, and `signs` those of punctuation. */
const DOUBLE_BYTE: {
  encoding: string;
  common: Range[];
  signs: Range[];
  second: Range[];
  leastRun: number;
}[] = [
  { encoding: 'euc-kr', common: [[0xb0, 0xc8]], signs: [[0xa1, 0xa3]], second: [[0xa1, 0xfe]], leastRun: 1 },
  { encoding: 'gbk', common: [[0xb0, 0xd7]], signs: [[0xa1, 0xa3]], second: [[0xa1, 0xfe]], leastRun: 1 },
  // Here the second byte may be an ASCII letter, so one character alone, such as "°C", shows nothing.
  { encoding: 'big5', common: [[0xa4, 0xc6]], signs: [[0xa1, 0xa3]], second: [[0x40, 0xfe]], leastRun: 2 },
  {
    encoding: 'shift_jis',
    common: [[0x82, 0x98]],
    signs: [[0x81, 0x81]],
    second: [[0x40, 0xfc]],
    leastRun: 2,
  },
];

/** The double-byte encodings in which all that goes beyond ASCII is everyday text. */
const doubleByteRivals = (bytes: Uint8Array): string[] =>
  DOUBLE_BYTE.filter(({ common, signs, second, leastRun }) => {
    let [run, longest] = [0, 0];
    for (let at = 0; at < bytes.length; at++) {
      const first = bytes[at];
      if (first <= 0x7f) run = 0;
      else if (!within(bytes[++at], second)) return false;
      else if (within(first, common)) longest = Math.max(longest, ++run);
      else if (!within(first, signs)) return false;
    }
    return longest >= leastRun;
  }).map(({ encoding }) => encoding);

// The letters of each script, roughly from the most common to the rarest.
const CYRILLIC = 'оеаинтсрвлкмідпуяыьгзбчйјхжшюцщэфїєљњћђъёґўџ';
const SINGLE_BYTE: Record<string, string> = {
  'windows-1253': 'αοιετσνηυρπκμλςωδγάέίόήχθφύβώξζψϊϋ',
  'windows-1255': 'יוהלארתבמשנעםדקחפסכגטצןזךףץ',
  'windows-1256': 'اليمونرتبةعدسفهكقأحجشطصىخإضزثذغءظئؤآ',
  'koi8-r': CYRILLIC,
};
const RANK_OF_A_STRANGER = 2000;
/** Cyrillic is far more common among our users' files, so another script must be about seven times as likely. */
const HEAD_START = 2;

/** The negative logarithm of how likely the letters are, if a letter's share falls off with its rank. */
function surprise(text: string, alphabet: string): number {
  // Greek has one sigma for the end of a word, and another for elsewhere.
  const letters = [
    ...text
      .replace(/ς(?=\p{L})|σ(?!\p{L})/gu, '?')
      .toLowerCase()
      .replaceAll(' ', ''),
  ];
  return letters.reduce(
    (sum, letter) => sum + Math.log((alphabet.indexOf(letter) + 1 || RANK_OF_A_STRANGER) + 1),
    0,
  );
}

/** The encodings of other alphabets that make better words of what windows-1251 reads as Cyrillic. */
function singleByteRivals(words: readonly Uint8Array[]): string[] {
  const letters = words.filter((word) => word.length > 2 && word.every((byte) => byte > 0x7f));
  const sample = Uint8Array.from(letters.slice(0, 500).flatMap((word) => [...word, 0x20]));
  const surpriseIn = (encoding: string, alphabet: string) =>
    surprise(new TextDecoder(encoding).decode(sample), alphabet);
  const asCyrillic = surpriseIn('windows-1251', CYRILLIC);
  return Object.entries(SINGLE_BYTE)
    .filter(([encoding, alphabet]) => surpriseIn(encoding, alphabet) + HEAD_START < asCyrillic)
    .map(([encoding]) => encoding);
}

/** By `surprise`, for each letter. Russian has about 2.1, and double-byte text that is read as Cyrillic about 2.9. */
const FLUENT = { surprise: 2.15, leastLetters: 10 };

/** The encodings of other scripts that may have written these bytes. `words` are those of them that go beyond ASCII. */
export function rivalEncodings(
  bytes: Uint8Array,
  words: readonly Uint8Array[],
  mayBeCyrillic: boolean,
): string[] {
  const doubleByte = doubleByteRivals(bytes);
  if (!mayBeCyrillic) return doubleByte;
  const read = words.slice(0, 500).map((word) => new TextDecoder('windows-1251').decode(word));
  const letters = read.join('');
  const isFluent =
    letters.length >= FLUENT.leastLetters && surprise(letters, CYRILLIC) < FLUENT.surprise * letters.length;
  const areNames = read.every((word) => /^\p{Lu}\p{Ll}{3,}$/u.test(word));
  // Korean has so few first bytes that it often reads as capitalised words too.
  const likely = doubleByte.filter((encoding) => !isFluent && (!areNames || encoding === 'euc-kr'));
  return [...likely, ...singleByteRivals(words)];
}
