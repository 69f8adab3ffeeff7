/** Times one run of `work` and prints a row. A run over its `budget`, in milliseconds, fails the process. */
export function measure(name, budget, work) {
  const [clock, usage] = [performance.now(), process.threadCpuUsage()];
  const summary = work();
  const { user, system } = process.threadCpuUsage(usage);
  const [elapsed, processor] = [performance.now() - clock, (user + system) / 1000];
  // Other programs add to the elapsed time, so this thread's processor time decides.
  const isWithin = processor < budget;
  if (!isWithin) process.exitCode = 1;
  const [wall, cpu, limit] = [elapsed, processor, budget].map((time) => `${time.toFixed(0)} ms`.padStart(8));
  console.log(
    `${isWithin ? 'ok  ' : 'SLOW'} ${name.padEnd(34)}${wall} elapsed${cpu} CPU${limit} allowed  ${summary}`,
  );
}
