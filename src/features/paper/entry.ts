import { Paper } from './Paper.tsx';
import { showTeachersTool } from '../homework/teachers-tool.tsx';

showTeachersTool(Paper, document.querySelector('#paper')!);
