export interface Policy {
  /** To answer on the screen; to look at somebody's work; the question alone, for paper; or with its solution. */
  mode: 'answer' | 'review' | 'paper' | 'key';
  /** Without feedback a student learns only whether an answer could be read. */
  feedback: boolean;
  solutions: boolean;
  attempts?: number;
  /** No further answer is taken, whatever attempts are left. */
  closed?: boolean;
}

export const PRACTICE: Policy = { mode: 'answer', feedback: true, solutions: true };
