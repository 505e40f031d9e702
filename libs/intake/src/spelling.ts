import { catalogue } from '@riverworthy/assessment';
import { EDITIONS, ZONES, type Zone } from '@riverworthy/dossier';
import { nearest, quoted } from '@riverworthy/input';
import { withParents } from '@riverworthy/rulebook';
import { type Parsed, fold } from '@riverworthy/tables';

const [CYRILLIC, LATIN] = ['авсехіѵ', 'abcexiv'];

/** Lower case, with Latin letters for the Cyrillic ones that look like them. */
const latin = (text: string): string =>
  text
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[авсехіѵ]/g, (letter) => LATIN[CYRILLIC.indexOf(letter)]);

/** `RS 3,5` from `rs3.5`, `RS-3,5` or `Zone RS 3.5`; `2` from `zone 2`. */
export function zoneOf(typed: string): Zone | undefined {
  const text = typed
    .normalize('NFKC')
    .toLowerCase()
    .replace(/^(zone|zona|зона)\s*/, '');
  const sea = /^rs[-–_\s]*(\d)(?:\s*[.,]\s*(\d))?$/.exec(text);
  const name = sea ? `RS ${sea[1]},${sea[2] ?? 0}` : text.replace(/^(\d)[.,]0$/, '$1');
  return ZONES.find((zone) => zone === name);
}

/** The allowed value that was meant: `motor-cargo` for `Motor cargo`, `A60` for `A-60`. */
export function choiceOf<T>(typed: string, values: readonly T[]): T | undefined {
  const exact = values.find(
    (value) => [typed, zoneOf(typed)].includes(String(value)) || `${String(value)}.0` === typed,
  );
  // Without its punctuation a number is another number.
  if (exact !== undefined || !/\p{L}/u.test(typed) || /^rs/i.test(typed)) return exact;
  const alike = values.filter((value) => fold(latin(String(value))) === fold(latin(typed)));
  return alike.length === 1 ? alike[0] : undefined;
}

const spelled = (provision: string): string =>
  latin(provision)
    .replace(/^(§|(art(icle)?|para(graph)?|section)\.?)/, '')
    .replace(/[‐-―−]/g, '-')
    .replace(/,/g, '.')
    .replace(/\s+|\.$/g, '')
    .replace(/\.\(/g, '(');

let provisions: Map<string, string> | undefined;

function knownProvisions(): Map<string, string> {
  const rules = EDITIONS.flatMap((edition) => catalogue(edition));
  const current = rules.flatMap(({ provision }) => withParents(provision));
  return new Map([
    // Chapter 8 of the 2005 text became section 10-1.
    ...current.map((provision) => [spelled(provision.replace(/^10-1\./, '8-')), provision] as const),
    ...current.map((provision) => [spelled(provision), provision] as const),
  ]);
}

/** The provision of either edition, or the paragraph that holds some, as the catalogue writes it. */
export function provisionOf(typed: string): Parsed<string> {
  provisions ??= knownProvisions();
  const value = provisions.get(spelled(typed));
  if (value) return { value };
  if (/^\d{4}-\d\d-\d\d$/.test(typed))
    return {
      problem: `Expected a provision, not ${typed}. A spreadsheet took it for a date: format the column as text and type it again`,
    };
  const known = [...provisions.keys()];
  const within = known.find((spelling) => spelling.startsWith(`${spelled(typed)}.`));
  const meant = provisions.get(within ?? nearest(spelled(typed), known) ?? '');
  const hint = within
    ? `Name its paragraphs one by one, such as ${meant}`
    : meant
      ? `Did you mean ${meant}?`
      : '`riverworthy rules` lists them';
  return { problem: `Neither edition has a provision ${quoted(typed)}. ${hint}` };
}

/** Whether `provision` is the one typed, or lies in that paragraph, section or chapter. */
export function standsUnder(provision: string, typed: string): boolean {
  const [own, heading] = [
    spelled(provision),
    spelled(provisionOf(typed).value ?? typed)
      .replace(/^8(-|$)/, '10-1.')
      .replace(/\.$/, ''),
  ];
  return own.startsWith(heading) && /^([-.(]|$)/.test(own.slice(heading.length));
}
