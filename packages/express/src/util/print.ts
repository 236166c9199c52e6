const guarded = new WeakSet<object>();

function ignore(): void {}

/** Prints a line. If the stream is a closed pipe, Node would emit an error that ends the process. */
export function print(streamName: 'stdout' | 'stderr', line: string): void {
  const stream = process[streamName];
  if (!guarded.has(stream)) guarded.add(stream.on('error', ignore));
  if (streamName === 'stdout') console.log(line);
  else console.error(line);
}
