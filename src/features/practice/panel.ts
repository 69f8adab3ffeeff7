import {
  LARGEST_PROGRESS_FILE,
  readProgressFile,
  writeProgressFile,
  type Progress,
} from '../../assessment/progress/progress-file.ts';
import { parseEntry } from '../../assessment/progress/progress.ts';
import { download } from '../../shared/browser/download.ts';
import { readStored, writeStored } from '../../shared/browser/storage.ts';
import { announceProgress, AREA, onProgress } from './changes.ts';
import { clearReadings, mergeReadingIntoStore, storedReadings } from './reading-store.ts';
import { mergeIntoStore, unsaved } from './store.ts';

const exercises = (count: number): string => `${count} ${count === 1 ? 'exercise' : 'exercises'}`;

function allProgress(): Progress {
  const progress: Progress = { entries: {}, unreadable: {}, parts: Object.fromEntries(storedReadings()) };
  for (const [id, text] of readStored(AREA)) {
    const entry = parseEntry(text);
    if (typeof entry === 'string') progress.unreadable[id] = text;
    else progress.entries[id] = entry;
  }
  return { ...progress, entries: { ...progress.entries, ...Object.fromEntries(unsaved) } };
}

async function importFile(file: File): Promise<string> {
  if (file.size > LARGEST_PROGRESS_FILE)
    throw new Error('This file is over 2 MB, too large to be a progress file.');
  const { entries, unreadable, parts = {} } = readProgressFile(new Uint8Array(await file.arrayBuffer()));
  const saved = Object.entries(entries).map(([id, entry]) => mergeIntoStore(id, entry));
  for (const [id, reading] of Object.entries(parts)) mergeReadingIntoStore(id, reading);
  announceProgress();
  const [failed, skipped] = [saved.filter((done) => !done).length, Object.keys(unreadable).length];
  return [
    `Imported your work on ${exercises(saved.length)}.`,
    failed && `That on ${exercises(failed)} could not be saved in this browser.`,
    skipped && `The file’s work on ${exercises(skipped)} is unreadable, and was left out.`,
  ]
    .filter(Boolean)
    .join(' ');
}

const panel = document.querySelector('.progress-panel')!;
const status = panel.querySelector('[role="status"]')!;
const picker = panel.querySelector('input')!;
const button = (name: string): HTMLButtonElement => panel.querySelector(`[name="${name}"]`)!;

function offerRepair(): void {
  const count = Object.keys(allProgress().unreadable).length;
  button('repair').hidden = count === 0;
  button('repair').textContent = `Clear unreadable work on ${exercises(count)}`;
}

button('export').onclick = () =>
  download('predator-prey-progress.json', writeProgressFile(allProgress()), 'application/json');
button('import').onclick = () => picker.click();
button('repair').onclick = () => {
  if (
    confirm(
      'This work is damaged, or comes from a newer version of the course. An export keeps a copy. Delete it?',
    )
  ) {
    for (const id of Object.keys(allProgress().unreadable)) writeStored(AREA, id, null);
    // The answers that those entries kept out can be saved now.
    for (const [id, entry] of [...unsaved]) mergeIntoStore(id, entry);
    announceProgress();
  }
};
button('reset').onclick = () => {
  if (
    !confirm(
      'Delete all your answers in this browser, and the record of what you have read? An export keeps a copy.',
    )
  )
    return;
  for (const id of readStored(AREA).keys()) writeStored(AREA, id, null);
  unsaved.clear();
  clearReadings();
  announceProgress();
  status.textContent = 'Your progress has been reset.';
};
picker.onchange = async () => {
  const [file] = picker.files ?? [];
  if (file)
    status.textContent = await importFile(file).catch(
      (error: Error) => `${file.name}: ${error.message} Nothing has changed.`,
    );
  picker.value = '';
};
offerRepair();
onProgress(offerRepair);
