import { readFileSync } from 'node:fs';
import { isMap, isNode, isScalar, isSeq, parseDocument, type Document } from 'yaml';
import { atKeys, DataError, type Keys } from '../shared/check-data.ts';
import { errorAt } from '../shared/input-error.ts';

const plain = (text: string): string => text.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n');

/** Where the part at `keys` begins, or the nearest part around it that is written out. */
function offsetOf(node: unknown, [key, ...rest]: Keys): number | undefined {
  const startOf = (part: unknown): number | undefined => (isNode(part) ? part.range?.[0] : undefined);
  if (isSeq(node) && typeof key === 'number')
    return offsetOf(node.items[key], rest) ?? startOf(node.items[key]);
  if (!isMap(node)) return undefined;
  const pair = node.items.find((each) => isScalar(each.key) && String(each.key.value) === key);
  return pair && (offsetOf(pair.value, rest) ?? startOf(pair.key));
}

function located(path: string, text: string, document: Document, error: unknown): unknown {
  if (!(error instanceof DataError)) return error;
  const { keys, message } = error;
  const { line } = errorAt(text, offsetOf(document.contents, keys) ?? 0, message);
  const id = typeof keys[0] === 'number' && document.getIn([keys[0], 'id']);
  const names = [id, ...keys].filter((name) => typeof name === 'string').join('.');
  return new Error([`${path}:${line}`, names, message].filter(Boolean).join(': '), { cause: error });
}

/** Hands the data of a YAML file to `read`. A fault of syntax, or a `DataError`, gets the file's path and its line. */
export function readYaml<Result>(path: string, written: string, read: (data: unknown) => Result): Result {
  if (/[\0\uFFFD]/.test(written)) throw new Error(`${path}: Save this file as UTF-8.`);
  const text = plain(written);
  const document = parseDocument(text, { merge: true, prettyErrors: false });
  const [fault] = document.errors;
  if (fault) throw new Error(`${path}:${errorAt(text, fault.pos[0], '').line}: ${fault.message}.`);
  try {
    return read(atKeys([], () => document.toJS()));
  } catch (error) {
    throw located(path, text, document, error);
  }
}

/** Runs a check of an MDX file's frontmatter. A `DataError` gets the file's path and its line. */
export function inFrontmatter<Result>(path: string, check: () => Result): Result {
  try {
    return check();
  } catch (error) {
    // The frontmatter is the file's first YAML document.
    const text = plain(readFileSync(path, 'utf8'));
    throw located(path, text, parseDocument(text), error);
  }
}
