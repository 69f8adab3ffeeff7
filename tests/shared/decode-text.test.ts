import { expect, test } from 'vitest';
import { decodeText } from '../../src/shared/decode-text.ts';

const TEXT = "# Núñez 李\nx' = −β·x\n";
const utf16 = (text) => Buffer.from(text, 'utf16le');

test.each([
  ['UTF-8', Buffer.from(TEXT)],
  ['UTF-8 with a mark', Buffer.from(`\ufeff${TEXT}`)],
  ['CRLF', Buffer.from(TEXT.replaceAll('\n', '\r\n'))],
  ['CR', Buffer.from(TEXT.replaceAll('\n', '\r'))],
  ['a closing Ctrl-Z', Buffer.from(`${TEXT}\x1a`)],
  ['UTF-16LE with a mark', utf16(`\ufeff${TEXT}`)],
  ['UTF-16BE with a mark', utf16(`\ufeff${TEXT}`).swap16()],
  ['UTF-16LE', utf16(TEXT)],
  ['UTF-16BE', utf16(TEXT).swap16()],
])('reads %s', (_, bytes) => expect(decodeText(bytes)).toBe(TEXT));

test('reads GBK', () => {
  expect(decodeText(Buffer.from('# \xc0\xee\npar \xa6\xc2\xa3\xbd2', 'latin1'))).toBe('# 李\npar β＝2');
});

test.each(['Núñez', 'Conceição'])('reads the pair of accents in %s as Windows-1252', (name) => {
  expect(decodeText(Buffer.from(name, 'latin1'))).toBe(name);
});

test('reads Windows-1252, even where the bytes are valid GBK too', () => {
  expect(decodeText(Buffer.from('# N\xfa\xf1ez\nx\x92=\x96x\xb7y', 'latin1'))).toBe('# Núñez\nx’=–x·y');
});

test('refuses a binary file', () => {
  expect(() => decodeText(Buffer.from('89504e470d0a1a0a0000000d49484452', 'hex'))).toThrow(/not a text file/);
});

test('points at a stray control character', () => {
  expect(() => decodeText(Buffer.from("x'=1\ny'\0=2"))).toThrow(
    expect.objectContaining({ line: 2, column: 3 }),
  );
});

test('refuses UTF-8 with a stray byte, rather than garble its accents', () => {
  const bytes = Buffer.concat([Buffer.from('7,Núñez\n8,Zo'), Buffer.of(0xeb), Buffer.from('\n')]);
  expect(() => decodeText(bytes)).toThrow(
    expect.objectContaining({ line: 2, message: expect.stringContaining('mixes UTF-8') }),
  );
});
