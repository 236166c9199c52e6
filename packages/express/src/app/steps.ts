/** A promise that never rejects, or undefined when there is nothing to wait for. Plain receivers make no promise. */
export type Wait = Promise<void> | undefined;

export type Step<Subject> = (subject: Subject) => Wait;

/** Runs steps in order, and synchronously for as long as none has to wait. */
export function runSteps<Subject>(subject: Subject, steps: readonly Step<Subject>[], from = 0): Wait {
  for (let index = from; index < steps.length; index++) {
    const wait = (steps[index] as Step<Subject>)(subject);
    if (wait) return wait.then((runSteps<Subject>).bind(null, subject, steps, index + 1));
  }
  return undefined;
}
