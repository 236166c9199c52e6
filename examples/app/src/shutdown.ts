/** Runs `stop` on the first Ctrl-C or SIGTERM, and gives it ten seconds. */
export function onShutdown(stop: () => Promise<void>): void {
  let stopping = false;
  for (const name of ['SIGINT', 'SIGTERM']) {
    process.on(name, async () => {
      // npm passes on a Ctrl-C that the terminal has already sent.
      if (stopping) return;
      stopping = true;
      setTimeout(() => process.exit(1), 10_000).unref();
      await stop();
      console.log('Drained. Goodbye.');
      process.exit(0);
    });
  }
}
