import { AsyncResource } from 'node:async_hooks';
import type { Server } from 'node:http';
import { Socket } from 'node:net';

/** A real request does not arrive in the scope of the one before it. */
const outside = new AsyncResource('network');

/** A socket with no handle. It is a `net.Socket`, so that each contender treats it as it would a real one. */
class MemorySocket extends Socket {
  onData: (text: string) => void = () => {};

  override _read(): void {}

  override _write(data: string | Buffer, _encoding: string, done: () => void): void {
    this._writev([{ chunk: data }], done);
  }

  override _writev(chunks: { chunk: string | Buffer }[], done: () => void): void {
    done();
    this.onData(chunks.map(({ chunk }) => chunk).join(''));
  }
}

/** As `Load`, over 16 keep-alive sockets inside the server's own process. */
export class MemoryLoad {
  readonly #sockets = Array.from({ length: 16 }, () => new MemorySocket());

  constructor(server: Server) {
    for (const socket of this.#sockets) server.emit('connection', Object.assign(socket, { server }));
  }

  async send(path: string, count: number): Promise<void> {
    const request = Buffer.from(`GET ${path} HTTP/1.1\r\nHost: localhost\r\n\r\n`);
    let unsent = count;
    const client = (socket: MemorySocket): Promise<void> =>
      new Promise((resolve, reject) => {
        const sendNext = (): unknown => (unsent-- > 0 ? socket.push(request) : resolve());
        socket.onData = (text) => {
          if (text.startsWith('HTTP/1.1 200')) outside.runInAsyncScope(setImmediate, undefined, sendNext);
          else if (text.startsWith('HTTP/')) reject(new Error(text));
        };
        sendNext();
      });
    await Promise.all(this.#sockets.map(client));
  }
}
