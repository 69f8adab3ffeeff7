/** The parts of the course beside its lessons, for the menu and the home page. A wide header shows those `inHeader`. */
export const SECTIONS = [
  {
    address: '/lab/',
    title: 'Lab',
    inHeader: true,
    summary: 'Type any model of two species, and see its equilibria, cycles and bifurcations.',
  },
  {
    address: '/practice/',
    title: 'Practice',
    inHeader: true,
    summary: 'Every exercise of the course, marked as you go, with your progress.',
  },
  {
    address: '/toolbox/',
    title: 'Toolbox',
    inHeader: true,
    summary: 'Each theorem on one page, with a live example and a case where it fails.',
  },
  {
    address: '/models/',
    title: 'The models compared',
    summary: 'Assumptions, equations, methods and outcomes, side by side.',
  },
  {
    address: '/glossary/',
    title: 'Glossary',
    summary: 'The terms of the course, with their Chinese equivalents.',
  },
  {
    address: '/teach/',
    title: 'For teachers',
    inHeader: true,
    summary: 'Set homework with one link, and mark the whole class in your browser.',
  },
];
