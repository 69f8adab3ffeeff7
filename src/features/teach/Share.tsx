import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { writeAssignment, writeTeachersLink } from '../../assessment/homework/link.ts';
import type { Original } from '../../assessment/homework/original.ts';
import { LinkToCopy } from './LinkToCopy.tsx';
import type { Services } from './services.ts';

interface Props extends Original {
  services: Services;
  /** Hears whenever the assignment may be leaving the page. */
  onShared: () => void;
}

/** The two links, and the ways on from them, each with its warnings. */
export function Share({ assignment, secret, services, onShared }: Props): VNode {
  const fragment = writeTeachersLink({ assignment, secret });
  const link = services.addressOf(`homework/#${writeAssignment(assignment)}`);
  const [packing, setPacking] = useState<{ link: string; news: string; failed?: boolean }>();

  async function pack(): Promise<void> {
    setPacking({ link, news: 'Packing…' });
    try {
      await services.saveScormPackage(assignment);
      setPacking({ link, news: 'The zip is in your downloads.' });
    } catch (error) {
      setPacking({ link, news: (error as Error).message, failed: true });
    }
  }

  return (
    <div
      onClick={onShared}
      onCopy={onShared}
      onContextMenu={onShared}
      onDragStart={onShared}
      onAuxClick={onShared}
    >
      <LinkToCopy id="student-link" label="Student link" link={link} action="Copy" primary>
        {secret ? (
          'Send this one to your class. It opens the homework, and nothing else.'
        ) : (
          <strong>
            This assignment dates from when there was only one link, so this link also opens the answer keys.
            A new assignment has two.
          </strong>
        )}
      </LinkToCopy>
      {secret && (
        <LinkToCopy
          id="teachers-link"
          label="Teacher’s link"
          link={services.addressOf(`teach/#${fragment}`)}
          action="Copy yours"
        >
          <strong>Keep this one, and give it to no student.</strong> You need it to edit, to mark and to print
          keys. This page’s address is the same link. It deters cheating, but cannot prevent it.
        </LinkToCopy>
      )}
      <dl class="teach-ways">
        <dt>
          <a class="button" href={link}>
            Try it as a student
          </a>
        </dt>
        <dd>Any name and ID will do.</dd>
        <dt>
          <a class="button" href={`gradebook/#${fragment}`}>
            Open the gradebook
          </a>
        </dt>
        <dd>Mark the files that students hand in. Lateness goes by each student’s own clock.</dd>
        <dt>
          <button aria-describedby="platform-warnings" onClick={pack}>
            Save a SCORM zip
          </button>
        </dt>
        <dd id="platform-warnings">
          For a learning platform, which then collects the scores.{' '}
          <strong>Allow only one attempt at the package there:</strong> Moodle’s default is unlimited
          attempts, and each gives back every try on the same numbers.
          {assignment.due !== undefined && ' Set the closing date there too, as the package only shows it.'}
          {!assignment.feedback &&
            ' Hide the grade there, or it tells students which answers are right.'}{' '}
          <a href="guide/#use-your-learning-platform">Try it once as a student</a>.{' '}
          <span role="status" class={packing?.failed ? 'bad' : 'ink'}>
            {packing?.link === link && packing.news}
          </span>
        </dd>
        <dt>
          <a class="button" href={`paper/#${fragment}`}>
            Print on paper
          </a>
        </dt>
        <dd>Any number of versions, with answer keys. Print them single-sided.</dd>
      </dl>
    </div>
  );
}
