import { useState } from 'preact/hooks';
import {
  CLASS_LIST_LIMITS,
  readClassList,
  type ListedStudent,
} from '../../assessment/gradebook/class-list.ts';

interface ClassList {
  name: string;
  students: ListedStudent[];
}

/** The class list, and why the last file could not be one. Such a file leaves the earlier list in place. */
export function useClassList(): { classList?: ClassList; problem: string; load: (file: File) => void } {
  const [classList, setClassList] = useState<ClassList>();
  const [problem, setProblem] = useState('');

  async function load(file: File): Promise<void> {
    try {
      // One byte past the limit is enough for a refusal.
      const bytes = await file.slice(0, CLASS_LIST_LIMITS.megabytes * 1e6 + 1).arrayBuffer();
      setClassList({ name: file.name, students: readClassList(new Uint8Array(bytes)) });
      setProblem('');
    } catch (error) {
      setProblem(`${file.name}: ${(error as Error).message}`);
    }
  }
  return { classList, problem, load };
}
