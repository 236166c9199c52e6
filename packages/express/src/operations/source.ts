import { isAbsolute, relative } from 'node:path';
import { fileURLToPath } from 'node:url';

/** An ORM's frames can be dozens deep. */
const MAX_FRAMES = 100;
const FRAME = /^ +at (?:async )?(?:.*? \()?(.+?):(\d+):\d+\)?$/gm;
const THIS_FILE = /operations[\\/]source\.[jt]s$/;
/** Prisma copies its runtime beside the client that it generates. */
const LIBRARY = /[\\/](node_modules[\\/]|runtime[\\/](client|library|wasm)\.m?js$)/;

/** The nearest file and line of the app's own that is on the stack, such as `src/orders.ts:31`. */
export function appFrame(): string | undefined {
  const { stackTraceLimit } = Error;
  try {
    Reflect.set(Error, 'stackTraceLimit', MAX_FRAMES);
    const [own, ...frames] = Array.from(String(new Error().stack).matchAll(FRAME), ([, file = '', line]) => ({
      file: file.startsWith('file:') ? fileURLToPath(file) : file,
      line,
    }));
    // In a bundle, the app's frames cannot be told from a library's.
    if (!own || !THIS_FILE.test(own.file)) return undefined;
    const ownFolder = own.file.replace(THIS_FILE, '');
    const frame = frames.find(
      ({ file }) => isAbsolute(file) && !LIBRARY.test(file) && !file.startsWith(ownFolder),
    );
    return frame && `${relative(process.cwd(), frame.file)}:${frame.line}`;
  } catch {
    // The app's own `Error.prepareStackTrace` may throw.
    return undefined;
  } finally {
    Reflect.set(Error, 'stackTraceLimit', stackTraceLimit);
  }
}
