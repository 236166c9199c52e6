/** What the process has set up. Requests do no work for a feature that nobody uses. */
export const inUse = {
  /** True once something can have a say in a context's outcome. */
  participants: false,
  /** How many sandboxes are open. */
  sandboxes: 0,
};
