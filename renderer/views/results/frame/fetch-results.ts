import type { Api, ShownResults } from '../../../../core/api.ts';
import { api } from '../../../engine/client.ts';

export const fetchResults = async (request: Parameters<Api['iterationResultsJson']>[0]): Promise<ShownResults> =>
  JSON.parse(await api.iterationResultsJson(request));
