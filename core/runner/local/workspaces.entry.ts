import { parentPort, workerData } from 'node:worker_threads';
import { toProblem } from '../../base/problem.ts';
import type { WorkspaceReply, WorkspaceRequest } from './workspace-threads.ts';
import { type WorkspaceData, Workspaces } from './workspaces.ts';

const workspaces = new Workspaces(workerData as WorkspaceData);

function answer({ call, args }: WorkspaceRequest): WorkspaceReply {
  try {
    return { value: Reflect.apply(workspaces[call], workspaces, args) };
  } catch (error) {
    return { problem: toProblem(error) };
  }
}

parentPort?.on('message', (request: WorkspaceRequest) => parentPort?.postMessage(answer(request)));
