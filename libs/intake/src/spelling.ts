import { RULEBOOK, catalogue } from '@riverworthy/assessment';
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

/** The provision as older texts numbered it. */
const formerSpellings = (provision: string): string[] =>
  (RULEBOOK.renumbered ?? []).flatMap(({ former, now }) =>
    provision.startsWith(now) ? spelled(former + provision.slice(now.length)) : [],
  );

// Unlike a provision, an id may begin with "section" or "art".
const spelledId = (id: string): string =>
  latin(id)
    .replace(/[‐-―−]/g, '-')
    .replace(/\s+|\.$/g, '');

let known: { provisions: Map<string, string>; ids: string[] } | undefined;

function knownKeys(): NonNullable<typeof known> {
  if (known) return known;
  const rules = EDITIONS.flatMap((edition) => catalogue(edition));
  const current = rules.flatMap(({ provision }) => withParents(provision));
  const provisions = new Map([
    ...current.flatMap((provision) =>
      formerSpellings(provision).map((former) => [former, provision] as const),
    ),
    ...current.map((provision) => [spelled(provision), provision] as const),
  ]);
  return (known = { provisions, ids: rules.map(({ id }) => id) });
}

function hintFor(typed: string): string {
  const { provisions, ids } = knownKeys();
  const spellings = [...provisions.keys()];
  const within = spellings.find((spelling) => spelling.startsWith(`${spelled(typed)}.`));
  if (within) return `Name its paragraphs one by one, such as ${provisions.get(within)}`;
  const member = ids.find((id) => id.startsWith(`${spelledId(typed)}.`));
  if (member) return `Name its rules one by one, such as ${member}`;
  const meant = provisions.get(nearest(spelled(typed), spellings) ?? '') ?? nearest(spelledId(typed), ids);
  return meant ? `Did you mean ${meant}?` : '`riverworthy rules` lists them';
}

/** What a record is keyed by, as the catalogue writes it: a provision or rule id of either edition, or a paragraph that holds provisions. */
export function recordKeyOf(typed: string): Parsed<string> {
  const { provisions, ids } = knownKeys();
  const id = spelledId(typed);
  const value = provisions.get(spelled(typed)) ?? (ids.includes(id) ? id : undefined);
  if (value) return { value };
  if (/^\d{4}-\d\d-\d\d$/.test(typed))
    return {
      problem: `Expected a provision, not ${typed}. A spreadsheet took it for a date: format the column as text and type it again`,
    };
  const kind = /\d/.test(typed) ? 'provision' : 'rule';
  return { problem: `Neither edition has a ${kind} ${quoted(typed)}. ${hintFor(typed)}` };
}

const isUnder = (own: string, heading: string): boolean =>
  own.startsWith(heading) && /^([-.(]|$)/.test(own.slice(heading.length));

/** Tests whether a rule is the one typed, or lies in that paragraph, section, chapter or family of ids. */
export function standsUnder(typed: string): (rule: { id: string; provision: string }) => boolean {
  const [heading, family] = [spelled(typed).replace(/-$/, ''), spelledId(typed)];
  return ({ id, provision }) =>
    `${id}.`.startsWith(`${family}.`) ||
    [spelled(provision), ...formerSpellings(provision)].some((own) => isUnder(own, heading));
}
