/** The part of a platform's SCORM 1.2 run-time that the player calls. Some answer with booleans and numbers. */
export interface ScormApi {
  LMSInitialize(nothing: ''): unknown;
  LMSGetValue(name: string): unknown;
  LMSSetValue(name: string, value: string): unknown;
  LMSCommit(nothing: ''): unknown;
  LMSFinish(nothing: ''): unknown;
}

interface ApiWindow {
  parent?: ApiWindow | null;
  opener?: ApiWindow | null;
  API?: ScormApi;
}

const MOST_FRAMES = 50;

function withParents(start?: ApiWindow | null): ApiWindow[] {
  const frames: ApiWindow[] = [];
  for (let frame = start; frame && !frames.includes(frame); frame = frame.parent)
    if (frames.push(frame) === MOST_FRAMES) break;
  return frames;
}

function apiOf(frame: ApiWindow): ScormApi | undefined {
  try {
    return frame.API?.LMSInitialize ? frame.API : undefined;
  } catch {
    // A frame of another origin shows its parent and opener, and nothing else.
    return undefined;
  }
}

/** Looks up the parent frames, then in the window that opened the topmost, and up its parents. */
export function findApi(start: ApiWindow): ScormApi | undefined {
  const frames = withParents(start);
  return [...frames, ...withParents(frames.at(-1)!.opener)].map(apiOf).find(Boolean);
}
