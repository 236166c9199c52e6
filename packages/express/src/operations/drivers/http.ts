// Calls with `fetch` and undici, and with Node's `http` and `https`. Each lasts until its response's body has come.
import { errorMonitor } from 'node:events';
import { Agent, ClientRequest, type IncomingMessage } from 'node:http';
import { hiddenField } from '../../util/hidden-field.js';
import { shorten } from '../../util/preview.js';
import { type Finish, startOperation } from '../start.js';
import { listen, type Method, type Undo, wrap } from './hooks.js';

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

/** Node 20 tells of a call only once it has a socket and its whole body is sent. Its agent gets it at the start. */
function wrapAddRequest(addRequest: Method, isOn: () => boolean): Method {
  return function (...args) {
    const [request] = args;
    if (isOn() && request instanceof ClientRequest) onNodeRequest({ request });
    return addRequest.apply(this, args);
  };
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
    process.versions.node.startsWith('20.')
      ? wrap(Agent.prototype, 'addRequest', wrapAddRequest)
      : listen('http.client.request.created', onNodeRequest),
    // For a call that has no agent of Node's own.
    listen('http.client.request.start', onNodeRequest),
    listen('http.client.response.finish', onNodeResponse),
  ];
}
