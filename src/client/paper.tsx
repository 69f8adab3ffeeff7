import { render } from 'preact';
import { readAssignment } from '../assessment/homework/link.ts';
import { Paper } from '../widgets/paper/Paper.tsx';
import { loadExercises } from './exercise-bank.ts';
import { siteAddress } from './site-address.ts';

const mount = document.querySelector('#paper')!;

async function show(): Promise<void> {
  const { hash } = location;
  try {
    if (!hash) throw new Error('There is no assignment to print yet.');
    const assignment = readAssignment(hash);
    const exercises = await loadExercises();
    if (hash === location.hash)
      render(<Paper key={hash} assignment={assignment} exercises={exercises} />, mount);
  } catch (error) {
    render(
      <p role="alert">
        {(error as Error).message} You can <a href={siteAddress('teach/').href}>set an assignment</a>, and
        print it from there.
      </p>,
      mount,
    );
  }
}

// A fragment without "=" names a place on the page, as the skip link's does.
addEventListener('hashchange', () => location.hash.includes('=') && show());
void show();
