import { Gradebook } from './Gradebook.tsx';
import { download } from '../../shared/browser/download.ts';
import { watchScrollers } from '../../shared/browser/scrollers.ts';
import { showTeachersTool } from '../homework/teachers-tool.tsx';

showTeachersTool(
  (props) => <Gradebook {...props} download={download} onDrawn={watchScrollers} />,
  document.querySelector('.gradebook')!,
);
