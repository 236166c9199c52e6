import { isPromise } from '../checks.js';
import { SignalboxError } from '../errors.js';
import { type AnySignal, receiversOf } from '../signal/signal.js';
import { Answer } from './answer.js';

/** One call of a function that has signals. */
export interface FunctionCall {
  readonly pre: AnySignal;
  readonly post: AnySignal;
  readonly failed: AnySignal;
  readonly fn: (...args: never[]) => unknown;
  readonly self: unknown;
  readonly sender: unknown;
}

/** Runs receivers synchronously. `post` and `failed` still wait for a promise that the function returns. */
export function callPlain(call: FunctionCall, given: unknown[]): unknown {
  const { pre, post, failed, fn, self, sender } = call;
  const before = { self, args: given };
  const veto = findAnswer(pre, sender, before);
  if (veto) return veto.answeredWith;

  const { args } = before;
  let result: unknown;
  try {
    result = Reflect.apply(fn, self, args);
  } catch (error) {
    const recovery = findAnswer(failed, sender, { self, args, error });
    if (recovery) return recovery.answeredWith;
    throw error;
  }
  if (isPromise(result)) return isHeardAfterwards(call) ? conclude(call, args, () => result) : result;
  const after = { self, args, result };
  for (const [place, receiver] of receiversOf(post, sender, after)) {
    place.contain(place.call(receiver, sender, after), receiver);
  }
  return result;
}

/** Awaits the receivers one by one, and whatever the function returns. */
export async function callAsync(call: FunctionCall, args: unknown[]): Promise<unknown> {
  const { pre, fn, self, sender } = call;
  const before = { self, args };
  // With no receivers nothing is awaited, so the function starts in the caller's tick.
  for (const [place, receiver] of receiversOf(pre, sender, before)) {
    const reply = await place.call(receiver, sender, before);
    if (reply instanceof Answer) return reply.answeredWith;
  }
  return conclude(call, before.args, () => Reflect.apply(fn, self, before.args));
}

/** As `callAsync`, but with no receivers the function's own promise is returned, with its extra properties. */
export function callAsIfAsync(call: FunctionCall, args: unknown[]): Promise<unknown> {
  if (call.pre.hasReceiversFor(call.sender) || isHeardAfterwards(call)) return callAsync(call, args);
  try {
    const result = Reflect.apply(call.fn, call.self, args);
    return isPromise(result) ? result : Promise.resolve(result);
  } catch (error) {
    return Promise.reject(error);
  }
}

function isHeardAfterwards({ post, failed, sender }: FunctionCall): boolean {
  return post.hasReceiversFor(sender) || failed.hasReceiversFor(sender);
}

async function conclude(
  { post, failed, self, sender }: FunctionCall,
  args: unknown[],
  run: () => unknown,
): Promise<unknown> {
  let result: unknown;
  try {
    result = await run();
  } catch (error) {
    const failure = { self, args, error };
    for (const [place, receiver] of receiversOf(failed, sender, failure)) {
      const reply = await place.call(receiver, sender, failure);
      if (reply instanceof Answer) return reply.answeredWith;
    }
    throw error;
  }
  await post.sendAsync(sender, { self, args, result });
  return result;
}

function findAnswer(signal: AnySignal, sender: unknown, payload: object): Answer | undefined {
  for (const [place, receiver] of receiversOf(signal, sender, payload)) {
    const reply = place.call(receiver, sender, payload);
    if (reply instanceof Answer) return reply;
    if (isPromise(reply)) place.contain(refuseLateAnswer(reply, signal), receiver);
  }
  return undefined;
}

async function refuseLateAnswer(reply: Promise<unknown>, signal: AnySignal): Promise<void> {
  if (!((await reply) instanceof Answer)) return;
  const message = `An async receiver answered ${signal.name ?? 'a function signal'} too late: the function is not async, and did not wait. Give it the option async: true.`;
  throw new SignalboxError('SIGNALBOX_LATE_ANSWER', message);
}
