import type { Application, Request } from 'express';

const LOOPBACK_ADDRESS = /^(::1|(::ffff:)?127(\.\d+){3})$/;
const LOCAL_HOST = /^(localhost|127(\.\d+){3}|\[::1\])(:\d+)?$/i;
const FORWARDING_HEADER = /forwarded|^via$|^x-original-|(real|client|connecting)-ip$/;

export function isProduction(app: Application): boolean {
  return process.env.NODE_ENV === 'production' || app.get('env') === 'production';
}

/**
 * The address rules out other machines, the forwarding headers a proxy on this one, and the Host a web
 * page whose domain has been pointed at loopback.
 */
export function isDirectAndLocal({ socket, headers }: Request): boolean {
  return (
    LOOPBACK_ADDRESS.test(socket.remoteAddress ?? '') &&
    LOCAL_HOST.test(headers.host ?? '') &&
    !Object.keys(headers).some((name) => FORWARDING_HEADER.test(name))
  );
}
