const INTERRUPTIONS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

let isDeferring = false;

/**
 * Keeps Ctrl-C from ending the process until the synchronous work at hand is done. Then the process does end by that
 * signal, so that a script which started it stops too.
 */
export function deferInterruptions(): void {
  if (isDeferring) return;
  isDeferring = true;
  for (const signal of INTERRUPTIONS) process.on(signal, endBy);
  // Listeners run when the event loop polls, which it is sure to do between two of these.
  setImmediate(() => setImmediate(stopDeferring));
}

function stopDeferring(): void {
  isDeferring = false;
  for (const signal of INTERRUPTIONS) process.off(signal, endBy);
}

function endBy(signal: NodeJS.Signals): void {
  stopDeferring();
  process.kill(process.pid, signal);
}
