import { InputError } from '@riverworthy/input';
import { SaxesParser } from 'saxes';
import { type Archive, damagedWorkbook } from './zip-reader';

const DEEPEST = 64;
const LONGEST_TOKEN = 2 ** 22;

/** Element names come without their namespace prefix. `close` is given the text that the element ends with. */
export interface XmlVisitor {
  open?: (name: string, attributes: Record<string, string | undefined>) => void;
  close?: (name: string, text: string) => void;
}

/** Visits a part of a workbook, and pauses after each piece so that the caller can hand on what it has. */
export function* visitXml(
  archive: Archive,
  part: { path: string; mostBytes: number },
  visitor: XmlVisitor,
): Generator<void> {
  const parser = new SaxesParser({ position: false, xmlns: false });
  const local = (name: string) => name.slice(name.indexOf(':') + 1);
  let text = '';
  let depth = 0;
  let sinceTag = 0;
  parser.on('text', (more) => (text += more));
  parser.on('cdata', (more) => (text += more));
  parser.on('opentag', ({ name, attributes }) => {
    if (++depth > DEEPEST) throw damagedWorkbook(archive.file);
    [text, sinceTag] = ['', 0];
    visitor.open?.(local(name), attributes);
  });
  parser.on('closetag', ({ name }) => {
    depth--;
    visitor.close?.(local(name), text);
  });
  try {
    for (const piece of archive.text(part.path, part.mostBytes)) {
      if (sinceTag > LONGEST_TOKEN) throw damagedWorkbook(archive.file);
      sinceTag += piece.length;
      parser.write(piece);
      yield;
    }
    parser.close();
  } catch (error) {
    throw error instanceof InputError ? error : damagedWorkbook(archive.file);
  }
}
