import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { readListRows, type ClassList, type ListChoices } from '../../assessment/gradebook/class-list.ts';
import { guessedEncoding, LEGACY_ENCODINGS } from '../../shared/decode-text.ts';
import { Choice } from './Choice.tsx';
import { bytesOf, type ListFile } from './list-file.ts';

interface Props {
  file: ListFile;
  /** Missing if it could not be read with the present choices. */
  list?: ClassList;
  onChoose: (choices: ListChoices) => void;
}

/** Each column by its first few cells. None if the file is no table at all. */
function columnsOf(file: ListFile): [string, string][] {
  try {
    const rows = readListRows(bytesOf(file), file.choices.encoding).slice(0, 20);
    return Array.from({ length: Math.max(...rows.map(({ cells }) => cells.length)) }, (_, column) => {
      const cells = rows.map((row) => row.cells[column]).filter(Boolean);
      return [String(column), `${column + 1}: ${cells.slice(0, 2).join(', ').slice(0, 40)}`];
    });
  } catch {
    return [];
  }
}

/** Shows how the list was read, and lets the teacher say otherwise. It opens by itself where there is a doubt. */
export function ListReading({ file, list, onChoose }: Props): VNode | null {
  const { choices } = file;
  const [columns, guess] = useMemo(() => [columnsOf(file), guessedEncoding(bytesOf(file))], [file]);
  if (!columns.length) return null;
  const sample = list?.students.find(({ name }) => /[^ -~]/.test(name)) ?? list?.students[0];
  const columnChoice = (label: string, key: 'idColumn' | 'nameColumn'): VNode => (
    <Choice
      label={label}
      options={[['', 'Found automatically'], ...columns]}
      value={String(choices[key] ?? '')}
      onChange={(value) => onChoose({ ...choices, [key]: value ? Number(value) : undefined })}
    />
  );
  return (
    <details class="list-reading on-screen" open={!list || Boolean(guess) || Object.keys(choices).length > 0}>
      <summary>How the list is read</summary>
      {sample && (
        <p>{`One student is read as ${sample.name || 'no name'}, with the ID ${sample.id || 'missing'}.`}</p>
      )}
      {guess && (
        <Choice
          label="The file does not name its encoding. If the names look wrong, choose another"
          options={Object.entries(LEGACY_ENCODINGS)}
          value={choices.encoding ?? guess}
          onChange={(encoding) => onChoose({ ...choices, encoding })}
        />
      )}
      {columnChoice('The column of IDs', 'idColumn')}
      {columnChoice('The column of names', 'nameColumn')}
    </details>
  );
}
