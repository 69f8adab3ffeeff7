import { deflateSync, inflateSync, strFromU8, strToU8 } from 'fflate';
import * as v from 'valibot';
import type { Item } from '../homework/assignment.ts';
import { normaliseId, variantFor } from '../homework/student.ts';
import { randomFrom } from '../../shared/random.ts';
import { readWork } from '../exercise/read-work.ts';
import { isSameAnswer } from '../exercise/work.ts';
import type { Contents } from './package.ts';
import { NO_STANDING, type Standing } from './standing.ts';

const VERSION = 2;
/** One less than SCORM allows, so that the text can be sent again with a space after it. */
const SUSPEND_LIMIT = 4095;

/** `readWork` checks these against the student's variant. */
const ofWork = v.unknown();
const earned = v.fallback(v.nullable(v.pipe(v.number(), v.minValue(0), v.maxValue(1))), null);

/** Each row is [tag, attempts, hints, solution, share, checked, draft, help]. Nulls at its end are left off, and version 1 has no `help`. */
const rowList = v.array(v.tuple([v.unknown(), ofWork, ofWork, ofWork, earned, ofWork, ofWork, ofWork]));
type Row = v.InferOutput<typeof rowList>[number];
/** The columns that may be left out, in order, each with what takes its place. That help was asked for is kept. */
const DISPENSABLE = [
  [7, {}],
  [6, null],
  [5, null],
] as const;

export type SuspendFault = 'damaged' | 'newer' | 'changed' | 'lost';

const hash = (text: string): number => randomFrom(text)() * 2 ** 32;

/** Stands for all that a student's numbers follow from, so that work is never set beside other numbers. */
const tagOf = ({ assignment }: Contents, studentId: string, { id, revision }: Item): number =>
  hash(`${assignment.key}:${normaliseId(studentId)}:${id}:${revision}`);

/** Base64 for URLs: platforms have been known to mangle quotes, plus signs and all that is not ASCII. */
function encode(rows: Row[]): string {
  const trimmed = rows.map((row) => row.slice(0, row.findLastIndex((cell) => cell !== null) + 1));
  const bytes = strFromU8(deflateSync(strToU8(JSON.stringify(trimmed))), true);
  const code = btoa(bytes).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
  return `${VERSION}.${code}.${hash(code)}`;
}

function decode(text: string): Row[] {
  const [version, code, sum] = text.split('.');
  if (!['1', '2'].includes(version) || sum !== String(hash(code))) throw new Error('The checksum fails.');
  const bytes = strToU8(atob(code.replaceAll('-', '+').replaceAll('_', '/')), true);
  return v.parse(rowList, JSON.parse(strFromU8(inflateSync(bytes))));
}

/**
 * At most SUSPEND_LIMIT characters. To fit, it leaves out work in help stages, unchecked drafts and then checked
 * answers, the longest first. What remains is under 100 characters an exercise, so attempts, hints and marks always fit.
 */
export function writeSuspendData(
  contents: Contents,
  studentId: string,
  { answers, shares }: Standing,
): string {
  const rows = contents.assignment.items.flatMap((item): Row[] => {
    const work = answers.find(({ id }) => id === item.id)?.work;
    if (!work) return [];
    const { attempts, hints, solution, checked, answer, help } = work;
    const draft = isSameAnswer(answer, checked) ? undefined : answer;
    const tag = tagOf(contents, studentId, item);
    return [
      [
        tag,
        attempts,
        hints,
        solution ? 1 : 0,
        shares.get(item.id) ?? null,
        checked ?? null,
        draft ?? null,
        help ?? null,
      ],
    ];
  });
  let text = encode(rows);
  for (const [column, standIn] of DISPENSABLE) {
    const size = (row: Row): number => strToU8(JSON.stringify(row[column])).length;
    for (const row of rows.toSorted((first, second) => size(second) - size(first))) {
      if (text.length <= SUSPEND_LIMIT) return text;
      if (row[column] !== null) row[column] = standIn;
      text = encode(rows);
    }
  }
  return text;
}

function restore(contents: Contents, studentId: string, rows: Row[]): Standing {
  const { assignment, exercises } = contents;
  const standing: Standing = { answers: [], shares: new Map() };
  for (const item of assignment.items) {
    const row = rows.find(([tag]) => tag === tagOf(contents, studentId, item));
    if (!row) continue;
    const [, attempts, hints, solution, share, checked, draft, help] = row;
    const variant = variantFor(
      assignment,
      studentId,
      exercises.find(({ id }) => id === item.id)!,
    );
    const work = readWork(
      { attempts, hints, solution: solution === 1, checked, answer: draft ?? checked, help },
      variant,
    );
    standing.answers.push({ id: item.id, revision: item.revision, work });
    if (share !== null) standing.shares.set(item.id, share);
  }
  return standing;
}

/** As much as can be resumed, and why the rest cannot. */
export function readSuspendData(
  contents: Contents,
  studentId: string,
  text: string,
): { standing: Standing; fault?: SuspendFault } {
  if (!text.trim()) return { standing: NO_STANDING };
  if (Number(/^(\d+)\./.exec(text)?.[1]) > VERSION) return { standing: NO_STANDING, fault: 'newer' };
  try {
    const rows = decode(text.trim());
    const standing = restore(contents, studentId, rows);
    return standing.answers.length < rows.length ? { standing, fault: 'changed' } : { standing };
  } catch {
    return { standing: NO_STANDING, fault: 'damaged' };
  }
}
