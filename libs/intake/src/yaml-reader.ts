import { InputError, type Problem } from '@riverworthy/input';
import { unfenced } from '@riverworthy/tables';
import {
  type CST,
  Composer,
  type Document,
  Lexer,
  LineCounter,
  Parser,
  type YAMLError,
  isScalar,
} from 'yaml';
import { DOSSIER_LIMITS } from './limits';
import { type Place, type Written, problemAt } from './written';
import { Conversion, type Source } from './yaml-nodes';

const MENDS: Partial<Record<YAMLError['code'], string>> = {
  BLOCK_AS_IMPLICIT_KEY: 'Check the indentation, and put text that holds ": " in quotation marks',
  MULTILINE_IMPLICIT_KEY: 'Check for a missing colon, or a missing space after one',
  BAD_DQ_ESCAPE: 'Write paths with / and not \\',
};

function* boundedTokens({ text, placeAt }: Source, parser: Parser): Generator<CST.Token> {
  const { tokens, depth } = DOSSIER_LIMITS;
  const refusal = (message: string) => new InputError(problemAt(placeAt(parser.offset), message));
  let count = 0;
  for (const lexeme of new Lexer().lex(text)) {
    // Indentation and the lexer's own marks cost next to nothing.
    if ((lexeme >= '!' || lexeme.startsWith('\n')) && ++count > tokens)
      throw refusal(
        `The dossier has more than ${tokens} keys, values, marks and lines. Move long lists into CSV or XLSX files`,
      );
    for (const token of parser.next(lexeme)) {
      yield token;
      // Nothing after this can be trusted, and each further token would be an error of its own.
      if (token.type === 'error') return;
    }
    if (parser.stack.length > depth + 2)
      throw refusal(`The dossier is nested more than ${depth} levels deep`);
  }
  yield* parser.end();
}

/** The parser makes an Error of every slip, and a damaged file may have a million. */
function withoutStackTraces<T>(work: () => T): T {
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = 0;
  try {
    return work();
  } finally {
    Error.stackTraceLimit = stackTraceLimit;
  }
}

function compose(source: Source, parser: Parser): Document.Parsed {
  // The failsafe schema keeps every value as typed, so that 02330490 and 15-3.10 keep their zeros.
  const composer = new Composer({ schema: 'failsafe', uniqueKeys: false, resolveKnownTags: false });
  const documents: Document.Parsed[] = [];
  for (const document of composer.compose(boundedTokens(source, parser), true, source.text.length)) {
    const isEmpty =
      document.errors.length === 0 &&
      (!document.contents || (isScalar(document.contents) && !document.contents.value));
    if (!isEmpty && documents.push(document) > 1)
      throw new InputError(
        problemAt(
          source.placeAt(document.range[0]),
          'A second document starts here. Expected one dossier in a file',
        ),
      );
  }
  if (documents.length === 0)
    throw new InputError({ file: source.placeAt(0).file, message: 'The dossier is empty' });
  return documents[0];
}

/** The place of the first `//` or `/*` that starts a line or follows a value, outside any text. */
function firstComment(text: string): number {
  for (const { 1: comment, index } of text.matchAll(/"(?:[^"\\\n]|\\.)*"?|'[^'\n]*'|#.*|(\/[/*])/g))
    if (comment && /(^|[\n,{}[\]"]|":\s*[-\w.]+)[ \t]*$/.test(text.slice(Math.max(0, index - 200), index)))
      return index;
  return -1;
}

/** The parser stumbles over these two slips only lines later, and in words that do not name them. */
function commonSlip({ text, isJson, placeAt }: Source): Problem | undefined {
  const at = isJson ? firstComment(text) : text.search(/^ *\t[ \t]*[^\s#]/m);
  return at < 0
    ? undefined
    : problemAt(
        placeAt(at),
        isJson ? 'JSON has no comments. Delete this one' : 'The line starts with a tab. Indent with spaces',
      );
}

/** Comments before the opening brace do not make it YAML. */
function startsAsJson(text: string): boolean {
  const comment = /\s*(\/\/.*|\/\*[^]*?\*\/)/y;
  let at = 0;
  while (comment.test(text)) at = comment.lastIndex;
  return /^\s*\{/.test(text.slice(at));
}

/** Reads YAML or JSON. Text from a table's cell gives that cell's place to all within it. */
export function readYaml(typed: string, origin: Place): { written: Written; problems: Problem[] } {
  const lines = new LineCounter();
  lines.addNewLine(0);
  const placeAt = (offset: number): Place => {
    const { line, col: column } = lines.linePos(offset);
    return origin.line ? origin : { file: origin.file, line, column };
  };
  const plain = typed
    .replace(/\r\n?/g, '\n')
    .replace(/[\u00A0\u202F]/g, ' ')
    .replace(/\cZ\s*$/, '');
  const text = unfenced(plain);
  const source = { text, isJson: startsAsJson(text), placeAt };
  const { errors, contents } = withoutStackTraces(() => compose(source, new Parser(lines.addNewLine)));
  const problems = errors
    .slice(0, DOSSIER_LIMITS.problemsShown)
    .map(({ pos, code, message }) =>
      problemAt(placeAt(pos[0]), [message, MENDS[code]].filter(Boolean).join('. ')),
    );
  // In JSON, such a comment may pass for part of the next key.
  const slip = (problems.length > 0 || source.isJson) && commonSlip(source);
  if (slip || problems.length > 0)
    return { written: { kind: 'failed', place: origin }, problems: slip ? [slip] : problems };
  const conversion = new Conversion(source);
  return { written: conversion.document(contents), problems: conversion.problems };
}
