/** Calls `stop` on the first Ctrl-C or SIGTERM alone, as npm passes on a Ctrl-C that the terminal has already sent. */
export function onStopSignal(stop: () => unknown): void {
  new Promise((resolve) => process.on('SIGINT', resolve).on('SIGTERM', resolve)).then(stop);
}
