import { Gradebook } from './Gradebook.tsx';
import { watchScrollers } from '../../shared/browser/scrollers.ts';
import { showTeachersTool } from '../homework/teachers-tool.tsx';

showTeachersTool(
  (props) => <Gradebook {...props} onDrawn={watchScrollers} />,
  document.querySelector('.gradebook')!,
);
