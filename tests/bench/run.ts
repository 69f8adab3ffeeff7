import './diagrams.ts';
import './gradebook.ts';
