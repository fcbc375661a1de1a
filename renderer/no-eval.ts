import * as z from 'zod';

// The page's policy forbids eval, and zod would try it when the first schema is made.
z.config({ jitless: true });
