/** Drizzle ends its message with the query's parameters. */
const DRIZZLE = /^(.*?Failed query: .*?\nparams: ).*/s;
/** Prisma prints all of a call's arguments, and then says in a last paragraph what is wrong with them. */
const PRISMA = /\s?(Invalid `[^`\n]*` invocation).*\n\n/s;

/** An error's message, less the input that a library is known to quote in it. */
export function withoutQuotedInput({
  name,
  message,
  type,
}: {
  name: unknown;
  message: string;
  type?: unknown;
}): string {
  // body-parser passes on the words of JSON.parse, which quote the body.
  if (type === 'entity.parse.failed') return "The request's body could not be parsed";
  if (message.includes('\nparams: ')) return message.replace(DRIZZLE, '$1[hidden]');
  const isOtherPrismaError = /^PrismaClient(?!Validation)/.test(String(name));
  return isOtherPrismaError ? message : message.replace(PRISMA, '$1: ');
}
