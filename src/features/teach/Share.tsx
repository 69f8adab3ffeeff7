import type { VNode } from 'preact';
import { useRef, useState } from 'preact/hooks';
import type { Assignment } from '../../assessment/homework/assignment.ts';
import { writeAssignment } from '../../assessment/homework/link.ts';
import type { Services } from './services.ts';

/** The student link, and the ways on from it. */
export function Share({ assignment, services }: { assignment: Assignment; services: Services }): VNode {
  const fragment = writeAssignment(assignment);
  const link = services.studentLink(fragment);
  const field = useRef<HTMLInputElement>(null);
  const [copied, setCopied] = useState<{ link: string; news: string }>();
  const [packing, setPacking] = useState<{ link: string; news: string; failed?: boolean }>();

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(link);
      setCopied({ link, news: 'Copied.' });
    } catch {
      field.current!.focus();
      field.current!.select();
      setCopied({ link, news: 'The browser would not copy it. The link is selected: copy it by hand.' });
    }
  }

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
    <>
      <div class="link-row">
        <div class="labelled-field">
          <label for="student-link">Student link</label>
          <input
            ref={field}
            id="student-link"
            class="typed"
            readOnly
            value={link}
            onFocus={({ currentTarget }) => currentTarget.select()}
          />
          <span role="status">
            {copied && (copied.link === link ? copied.news : 'The link has changed. Copy it again.')}
          </span>
        </div>
        <button class="primary" onClick={copy}>
          Copy
        </button>
      </div>
      <p>
        <strong>Keep this link.</strong> It is the only copy of the assignment, and you need it to mark the
        work or to make a change.
      </p>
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
        <dd>Mark the files that students hand in.</dd>
        <dt>
          <button onClick={pack}>Save a SCORM zip</button>
        </dt>
        <dd>
          For a learning platform such as Moodle, which then collects the scores.{' '}
          <span role="status" class={packing?.failed ? 'bad' : 'ink'}>
            {packing?.link === link && packing.news}
          </span>
        </dd>
        <dt>
          <a class="button" href={`paper/#${fragment}`}>
            Print on paper
          </a>
        </dt>
        <dd>Any number of versions, with answer keys.</dd>
      </dl>
    </>
  );
}
