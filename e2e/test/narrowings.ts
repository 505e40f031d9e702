const FLOORS = ['minimum', 'exclusiveMinimum', 'minLength', 'minItems'];
const CEILINGS = ['maximum', 'exclusiveMaximum', 'maxLength', 'maxItems'];
const MEANINGS = ['type', 'const', 'unit', 'default', 'pattern'];

function ownNarrowings(old, now): string[] {
  return [
    ...MEANINGS.filter((key) => JSON.stringify(old[key]) !== JSON.stringify(now[key])),
    ...FLOORS.filter((key) => now[key] > (old[key] ?? -Infinity)),
    ...CEILINGS.filter((key) => now[key] < (old[key] ?? Infinity)),
    ...(now.enum ? (old.enum ?? ['any word']).filter((word) => !now.enum.includes(word)) : []),
    ...(now.required ?? []).filter((key) => !old.required?.includes(key)).map((key) => `${key} is required`),
  ];
}

/** Where a JSON Schema refuses, or gives another meaning to, what an older one took. */
export function narrowings(old, now, path = ''): string[] {
  if (typeof old !== 'object') return [];
  if (typeof now !== 'object') return [`${path}: gone`];
  if (old.anyOf) return old.anyOf.flatMap((option) => narrowings(option, now, path));
  if (now.anyOf)
    return now.anyOf.map((option) => narrowings(old, option, path)).sort((a, b) => a.length - b.length)[0];
  const within = (key: string) =>
    Object.keys(old[key] ?? {}).flatMap((name) =>
      narrowings(old[key][name], now[key]?.[name], `${path}/${name}`),
    );
  return [
    ...ownNarrowings(old, now).map((what) => `${path}: ${what}`),
    ...['properties', 'prefixItems'].flatMap(within),
    ...['items', 'additionalProperties'].flatMap((key) => narrowings(old[key], now[key], `${path}/*`)),
  ];
}
