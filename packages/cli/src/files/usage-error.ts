/** What the command was given can't be used: a flag, a file or a type. Its message is one line. */
export class UsageError extends Error {}
