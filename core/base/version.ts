import { version } from '../../package.json';

export const FRESHET_VERSION: string = version;
