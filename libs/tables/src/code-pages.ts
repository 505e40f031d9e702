export const CODE_PAGES = ['windows-1252', 'windows-1250', 'windows-1251'] as const;

// The letters beyond a-z of the languages that these code pages serve. A word keeps to one of them.
const ALPHABETS = [
  'äöüßé', // German
  'àâæçéèêëîïôœùûüÿ', // French
  'áéèëíïóöúü', // Dutch
  'àèéìòù', // Italian
  'áéíñóúü', // Spanish
  'áàâãçéêíóôõú', // Portuguese
  'åäöé', // Swedish and Finnish
  'åæøé', // Danish and Norwegian
  'ąćęłńóśźż', // Polish
  'áčďéěíňóřšťúůýž', // Czech
  'áäčďéíĺľňóôŕšťúýž', // Slovak
  'áéíóöőúüű', // Hungarian
  'ăâîşţ', // Romanian
  'čćđšž', // Croatian and Serbian
];
const CYRILLIC = [/^[а-яёіїєґў]+$/, /^[а-иђјклљмнњопрстћуфхцчџш]+$/];
const ONE_LETTER_WORDS = 'àáåéèøő';
const PUNCTUATION = /[\u00A0\u00AD–—‘’‚“”„«»…•·°±×§№€£©®™µ]|(?<=(?:^|[^\p{L}])[ckdm]?m)[²³](?!\p{L})/gu;

function isWord(word: string): boolean {
  const lower = word.toLowerCase();
  // Text from any other code page comes out with capitals in the middle of words.
  if (/\p{Ll}(?![A-Z])\p{Lu}/u.test(word)) return false;
  if (CYRILLIC.some((alphabet) => alphabet.test(lower))) return true;
  const accented = [...lower.replace(/[a-z]/g, '')];
  if (accented.length === lower.length) return lower.length === 1 && ONE_LETTER_WORDS.includes(lower);
  return ALPHABETS.some((alphabet) => accented.every((letter) => alphabet.includes(letter)));
}

/** Whether every word could be written in some language. The wrong code page gives `Âîëãà` or `£ód¿`. */
export function readsAsLanguage(text: string): boolean {
  const runs = new Set(text.replace(PUNCTUATION, ' ').match(/[A-Za-z\u0080-\uFFFF]+/g));
  return [...runs].every((run) => /^[A-Za-z]+$/.test(run) || isWord(run));
}
