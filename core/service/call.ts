import type { z } from 'zod';

/** One request that the window can make. Arguments and result are plain JSON. */
export interface Call<Schema extends z.ZodType = z.ZodType, Result = unknown> {
  schema: Schema;
  handle(args: z.output<Schema>): Result | Promise<Result>;
}

export function defineCall<Schema extends z.ZodType, Result>(
  schema: Schema,
  handle: (args: z.output<Schema>) => Result | Promise<Result>,
): Call<Schema, Result> {
  return { schema, handle };
}

export type Calls = Record<string, Call>;

/** The functions that a client has for a group of calls. */
export type ClientOf<Group extends Calls> = {
  [Name in keyof Group]: (args: z.input<Group[Name]['schema']>) => Promise<Awaited<ReturnType<Group[Name]['handle']>>>;
};
