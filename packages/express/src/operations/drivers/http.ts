// Calls with `fetch` and undici, and with Node's `http` and `https`. Each lasts until its response's body has come.
import { errorMonitor } from 'node:events';
import type { ClientRequest, IncomingMessage } from 'node:http';
import { hiddenField } from '../../util/hidden-field.js';
import { shorten } from '../../util/preview.js';
import { type Finish, startOperation } from '../start.js';
import { listen, type Undo } from './hooks.js';

interface UndiciMessage {
  request: { method: string; origin: unknown; upgrade?: unknown };
  response: { statusCode: number };
  error?: unknown;
}

const calls = /* @__PURE__ */ hiddenField<{ finish: Finish | undefined; status?: number | undefined }>();

function start(request: { method: string }, url: string): Finish | undefined {
  const origin = URL.canParse(url) ? new URL(url).origin : 'an unknown host';
  const finish = startOperation({ kind: 'http', text: shorten(`${request.method} ${origin}`, 300) });
  calls.set(request, { finish });
  return finish;
}

function noteStatus(request: object, status: number | undefined): void {
  const call = calls.get(request);
  if (call) call.status = status;
}

function finish(request: object, error?: unknown): void {
  const call = calls.get(request);
  call?.finish?.(error, call.status);
}

function onNodeRequest({ request }: { request: ClientRequest }): void {
  if (
    calls.get(request) ||
    !start(request, `${request.protocol}//${request.getHeader('host') ?? request.host}`)
  )
    return;
  // An ordinary listener would keep an error that the app does not handle from being thrown.
  request.once(errorMonitor, (error) => finish(request, error));
  request.prependOnceListener('close', () => {
    const response: IncomingMessage | null = Reflect.get(request, 'res');
    const isCutOff = response?.complete === false && !Reflect.get(response, 'upgrade');
    finish(request, isCutOff ? (response.errored ?? new Error('The response was cut off')) : undefined);
  });
}

function onNodeResponse({ request, response }: { request: ClientRequest; response: IncomingMessage }): void {
  if (!calls.get(request)?.finish) return;
  noteStatus(request, response.statusCode);
  response.once('end', () => finish(request));
}

export function watchHttp(): Undo[] {
  return [
    listen<UndiciMessage>('undici:request:create', ({ request }) => {
      // undici does not tell when a WebSocket or a tunnel is open.
      if (!request.upgrade && request.method !== 'CONNECT') start(request, String(request.origin));
    }),
    listen<UndiciMessage>('undici:request:headers', ({ request, response }) =>
      noteStatus(request, response.statusCode),
    ),
    listen<UndiciMessage>('undici:request:trailers', ({ request }) => finish(request)),
    listen<UndiciMessage>('undici:request:error', ({ request, error }) => finish(request, error)),
    // Node 20 has only the second, which comes once the request has a socket and has been written.
    listen('http.client.request.created', onNodeRequest),
    listen('http.client.request.start', onNodeRequest),
    listen('http.client.response.finish', onNodeResponse),
  ];
}
