import Anchor from './Anchor.astro';
import Citation from './Citation.astro';
import Claim from './Claim.astro';
import Equation from './Equation.astro';
import Equations from './Equations.astro';
import Exercise from './Exercise.astro';
import Figure from './Figure.astro';
import Fold from './Fold.astro';
import Link from './Link.astro';
import Note from './Note.astro';
import Numerical from './Numerical.astro';
import PaperCheck from './PaperCheck.astro';
import Predator from './Predator.astro';
import Predict from './Predict.astro';
import Prey from './Prey.astro';
import Proof from './Proof.astro';
import Ref from './Ref.astro';
import Show from './Show.astro';
import Step from './Step.astro';
import Table from './Table.astro';
import Theorem from './Theorem.astro';
import Try from './Try.astro';
import Walkthrough from './Walkthrough.astro';

/** What an MDX page may use without importing it. */
export const authorComponents = {
  Anchor,
  Citation,
  Claim,
  Equation,
  Equations,
  Exercise,
  Figure,
  Fold,
  Note,
  Numerical,
  PaperCheck,
  Predator,
  Predict,
  Prey,
  Proof,
  Ref,
  Show,
  Step,
  Theorem,
  Try,
  Walkthrough,
  a: Link,
  table: Table,
};
