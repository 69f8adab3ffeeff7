import './diagrams.ts';
