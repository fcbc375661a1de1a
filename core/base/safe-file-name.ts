const RESERVED_ON_WINDOWS = /^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i;

/** A user's text as a file name that is valid, and stays inside its folder, on every system. */
export function safeFileName(name: string): string {
  const safe = name.replace(/[^\p{L}\p{M}\p{N} _.()+#,=-]|^[. ]|[. ]$/gu, '_');
  return safe === '' || RESERVED_ON_WINDOWS.test(safe) ? `_${safe}` : safe;
}
