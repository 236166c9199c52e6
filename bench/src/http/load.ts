import { connect, type Socket } from 'node:net';

/** Keep-alive sockets to a port on loopback. Each response must be a 200 that ends in `}`. */
export class Load {
  readonly #sockets: Socket[];

  constructor(port: number, connections = 16) {
    this.#sockets = Array.from({ length: connections }, () =>
      connect(port, '127.0.0.1').setEncoding('latin1'),
    );
  }

  /** Sends exactly `count` requests, one at a time on each socket. */
  async send(path: string, count: number): Promise<void> {
    const request = `GET ${path} HTTP/1.1\r\nHost: localhost\r\n\r\n`;
    let unsent = count;
    const client = (socket: Socket): Promise<unknown> =>
      new Promise((resolve, reject) => {
        const sendNext = (): unknown => (unsent-- > 0 ? socket.write(request) : resolve(undefined));
        socket.removeAllListeners('data').removeAllListeners('error').on('error', reject);
        socket.on('data', (text: string) => {
          if (text.startsWith('HTTP/') && !text.startsWith('HTTP/1.1 200')) reject(new Error(text));
          else if (text.endsWith('}')) sendNext();
        });
        sendNext();
      });
    const limit = setTimeout(
      () => this.#sockets[0]?.destroy(new Error('The server stopped responding.')),
      60_000,
    );
    await Promise.all(this.#sockets.map(client)).finally(() => clearTimeout(limit));
  }

  close(): void {
    for (const socket of this.#sockets) socket.destroy();
  }
}
