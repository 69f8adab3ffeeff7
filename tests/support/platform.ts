import { STUDENT } from './scorm.ts';

/** One browser's storage, shared by its tabs. */
export function browserWith(isReachable = async () => true) {
  let copy;
  return { readCopy: () => copy, writeCopy: (text) => void (copy = text), isReachable, onChange() {} };
}

/**
 * A platform that behaves as Moodle's run-time does. A page gets the record once, at its launch. A commit sends only
 * the values that differ from those last sent, and counts them as sent whatever becomes of the request. `faultAt` gives
 * each commit's fate by its number: a refusal, which the commit reports, or being offline, when it claims success.
 */
export function standInPlatform(faultAt = () => undefined) {
  const platform = {
    record: { 'cmi.core.student_id': STUDENT },
    commits: 0,
    fault: undefined,
    isReachable: async () => platform.fault !== 'offline',
    launch() {
      const values = { ...platform.record };
      const sent = { ...values };
      function commit() {
        const changed = Object.fromEntries(
          Object.entries(values).filter(([name, value]) => sent[name] !== value),
        );
        Object.assign(sent, changed);
        platform.fault = faultAt(++platform.commits);
        if (!platform.fault) Object.assign(platform.record, changed);
        return String(platform.fault !== 'refused');
      }
      return {
        LMSInitialize: () => 'true',
        LMSGetValue: (name) => values[name] ?? '',
        LMSSetValue(name, value) {
          if (value.length > 4096) return 'false';
          // Scores are kept as numbers, so "36.0" after "36" is no change.
          values[name] = /score|weighting/.test(name) ? Number(value) : value;
          return 'true';
        },
        LMSCommit: commit,
        LMSFinish: commit,
      };
    },
  };
  return platform;
}
