import { readLetter, writeLetter } from './envelope';

const envelope = { format: 1, trace: {}, data: { name: 'Šíp\n\u001e' } };

it('keeps an attachment apart from an envelope whose text holds the separator', () => {
  const afterEnvelope = new TextEncoder().encode('["Дунай"]');
  const letter = readLetter(writeLetter({ envelope, afterEnvelope }));
  expect([letter.envelope, [...letter.afterEnvelope]]).toEqual([envelope, [...afterEnvelope]]);
});

it('writes plain JSON where nothing is attached', () => {
  const message = writeLetter({ envelope, afterEnvelope: new Uint8Array() });
  expect(JSON.parse(Buffer.from(message).toString())).toEqual(envelope);
});

it('reads an envelope that another program laid out on several lines', () => {
  const letter = readLetter(Buffer.from(`${JSON.stringify(envelope, null, 2)}\n`));
  expect([letter.envelope, letter.afterEnvelope.length]).toEqual([envelope, 0]);
});
