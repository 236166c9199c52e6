// Recipes of the manual of 0.2.0, without their types. Users have copied them, so they stay as they are.
import { currentContext, maybeContext } from '@signalbox/express';
import { getHTTPStatusCodeFromError } from '@trpc/server/http';

export function reportTrpcError({ error }) {
  if (getHTTPStatusCodeFromError(error) >= 500) currentContext().reportException(error.cause ?? error);
}

export function reportGraphqlErrors() {
  return {
    requestDidStart: async () => ({
      async didEncounterErrors({ errors }) {
        for (const error of errors)
          if (error.path) maybeContext()?.reportException(error.originalError ?? error);
      },
    }),
  };
}
