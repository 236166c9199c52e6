import type { Board } from '@signalbox/core';

declare global {
  namespace Express {
    interface Request {
      /** This request's Board, flipped when the request ends. */
      board: Board;
      // Methods, not a property, so that they merge with those of @types/connect-flash.
      /** Removes and returns all unread flash messages, by category. */
      flash(): { [category: string]: string[] };
      /** Removes and returns the unread flash messages of one category. */
      flash(category: string): string[];
      /** Flashes one message or several, and returns how many of that category are unread. */
      flash(category: string, message: string | string[]): number;
      /** Flashes a message made by `util.format`. */
      flash(category: string, format: string, ...args: unknown[]): number;
    }
  }
}
