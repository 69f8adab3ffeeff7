import type { VNode } from 'preact';
import { OUTCOMES, tallyQuestions, type Outcome } from '../../assessment/gradebook/outcomes.ts';
import type { Row } from '../../assessment/gradebook/rows.ts';
import { QuestionTitle } from './QuestionTitle.tsx';

const ALL = Object.keys(OUTCOMES) as Outcome[];

/** A bar for each question, split by what became of it. */
export function QuestionChart({ rows, titles }: { rows: Row[]; titles: string[] }): VNode {
  const tallies = tallyQuestions(rows);
  return (
    <div class="question-chart">
      <p class="outcome-key" aria-hidden="true">
        {ALL.filter((outcome) => tallies.some(({ counts }) => counts[outcome])).map((outcome) => (
          <span>
            <i data-outcome={outcome} />
            {OUTCOMES[outcome]}
          </span>
        ))}
      </p>
      <ul>
        {tallies.map(({ index, counts, shareRight }) => {
          const present = ALL.filter((outcome) => counts[outcome]);
          const words = present.map((outcome) => `${counts[outcome]} ${OUTCOMES[outcome]}`).join(', ');
          return (
            <li>
              <span>
                <QuestionTitle index={index} titles={titles} />
              </span>
              <span class="muted">
                {shareRight === undefined ? OUTCOMES.unmarked : `${Math.round(100 * shareRight)}% right`}
              </span>
              <span class="outcome-bar" role="img" aria-label={words} title={words}>
                {present.map((outcome) => (
                  <i data-outcome={outcome} style={{ flexGrow: counts[outcome] }} />
                ))}
              </span>
            </li>
          );
        })}
      </ul>
    </div>
  );
}
