/** What the process has set up. Requests do no work for a feature that nobody uses. */
export const inUse = {
  /** True once `transactional()` or an adapter has been called. */
  transactions: false,
  /** How many sandboxes are open. */
  sandboxes: 0,
};
