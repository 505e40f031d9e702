/** Drops the marks of direction and hyphenation that come along when text is pasted. They make equal names differ, or show a name backwards. */
export const withoutInvisibles = (text: string): string =>
  text.replace(/[\p{Bidi_Control}\u00AD\u200B\u2060\uFEFF]/gu, '');
