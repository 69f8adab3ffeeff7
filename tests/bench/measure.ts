/** This thread's processor time so far, in milliseconds. */
export function processorTime() {
  // Linux brings a thread's account up to date only every few milliseconds, or when asked for the whole process's.
  process.cpuUsage();
  const { user, system } = process.threadCpuUsage();
  return (user + system) / 1000;
}

/** Times one run of `work` and prints a row. A run over its `budget`, in milliseconds, fails the process. */
export function measure(name, budget, work) {
  const [clock, before] = [performance.now(), processorTime()];
  const summary = work();
  const [elapsed, processor] = [performance.now() - clock, processorTime() - before];
  // Other programs add to the elapsed time, so this thread's processor time decides.
  const isWithin = processor < budget;
  if (!isWithin) process.exitCode = 1;
  const [wall, cpu, limit] = [elapsed, processor, budget].map((time) => `${time.toFixed(0)} ms`.padStart(8));
  console.log(
    `${isWithin ? 'ok  ' : 'SLOW'} ${name.padEnd(34)}${wall} elapsed${cpu} CPU${limit} allowed  ${summary}`,
  );
}
