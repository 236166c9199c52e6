// It polls, because an open event stream would hold up the app's `drain()` and shutdown.
import type { Update } from '../protocol.js';
import { byId } from './dom.js';

const POLL_MS = 1000;
const PATIENCE_MS = 2000;
/** A connection that has died with no notice is given up after this. */
const TIMEOUT_MS = 30_000;

function showState(state: 'live' | 'not responding' | 'offline'): void {
  document.body.classList.toggle('stale', state !== 'live');
  // A screen reader would read it out again.
  if (byId('state').textContent !== state) byId('state').textContent = state;
}

export async function poll(query: () => string, apply: (update: Update) => void): Promise<void> {
  const impatience = setTimeout(showState, PATIENCE_MS, 'not responding');
  let update: Update | undefined;
  try {
    const response = await fetch(`?${query()}`, { signal: AbortSignal.timeout(TIMEOUT_MS) });
    if (response.ok) update = (await response.json()) as Update;
    showState(update ? 'live' : 'offline');
  } catch (error) {
    showState(Object(error).name === 'TimeoutError' ? 'not responding' : 'offline');
  }
  clearTimeout(impatience);
  setTimeout(poll, POLL_MS, query, apply);
  if (update) apply(update);
}
