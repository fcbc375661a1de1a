import { type Api, type EngineEvent, UserError } from '../../core/api.ts';
import { desktop } from './desktop.ts';
import { createHttpTransport } from './http-transport.ts';

const transport = desktop ?? createHttpTransport();

async function call(name: string, args: unknown): Promise<unknown> {
  const reply = await transport.invoke(name, args);
  if (!reply.ok) throw new UserError(reply.problem.message, reply.problem);
  return reply.value;
}

/** The engine's calls. A refusal is thrown as a UserError. */
export const api = new Proxy({} as Api, { get: (_, name: string) => (args: unknown) => call(name, args) });

const listeners = new Set<(event: EngineEvent) => void>();
let connected = false;

/** Returns the function that stops listening. All listeners share one connection. */
export function onEngineEvent(listener: (event: EngineEvent) => void): () => void {
  listeners.add(listener);
  if (!connected) {
    connected = true;
    transport.onEvent((event) => {
      for (const each of [...listeners]) each(event);
    });
  }
  return () => listeners.delete(listener);
}
