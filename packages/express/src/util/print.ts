/** Marks a stream for all copies of Signalbox, as Jest loads one for each test file. */
const GUARDED = Symbol.for('signalbox.guarded');

function ignore(): void {}

/** Prints a line. If the stream is a closed pipe, Node would emit an error that ends the process. */
export function print(streamName: 'stdout' | 'stderr', line: string): void {
  const stream = process[streamName];
  if (!(GUARDED in stream)) Reflect.defineProperty(stream.on('error', ignore), GUARDED, { value: true });
  if (streamName === 'stdout') console.log(line);
  else console.error(line);
}
