import { hydrate } from 'preact';
import { fileName } from '../../assessment/homework/file-name.ts';
import type { LessonListing } from './catalogue.ts';
import type { Services } from './services.ts';
import { Teach } from './Teach.tsx';
import { download } from '../../shared/browser/download.ts';
import { loadExercises } from '../exercise/exercise-bank.ts';
import { watchScrollers } from '../../shared/browser/scrollers.ts';
import { siteAddress } from '../../shared/browser/site-address.ts';

function notLoaded(): never {
  throw new Error('This part of the page could not be loaded. Check your connection, and reload.');
}

const services: Services = {
  addressOf: (path) => siteAddress(path).href,

  async preview(id) {
    const [{ Sample }, exercises] = await Promise.all([
      import('./Sample.tsx').catch(notLoaded),
      loadExercises(),
    ]);
    const exercise = exercises.find((each) => each.id === id);
    if (!exercise) throw new Error('This exercise has just left the course. Reload the page.');
    return <Sample exercise={exercise} onDrawn={watchScrollers} />;
  },

  async saveScormPackage(assignment) {
    const [{ buildScormPackage }, exercises] = await Promise.all([
      import('../scorm/build-package.ts').catch(notLoaded),
      loadExercises(assignment),
    ]);
    const zip = await buildScormPackage(assignment, exercises);
    download(fileName(assignment.title, ['scorm'], 'zip'), zip, 'application/zip');
  },
};

const mount = document.querySelector<HTMLElement>('.teach')!;
const lessons = JSON.parse(mount.nextElementSibling!.textContent) as LessonListing[];
hydrate(<Teach lessons={lessons} services={services} />, mount);
mount.inert = false;
