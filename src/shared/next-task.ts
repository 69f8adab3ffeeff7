/** Lets waiting events and messages in. Browsers hold a timer back: by 4 ms when nested, and far longer in a hidden tab. */
export async function nextTask(): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  port2.postMessage(null);
  await new Promise((resolve) => (port1.onmessage = resolve));
  port1.close();
}
