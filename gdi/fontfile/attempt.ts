import { Gdi16Error } from '../../drivers/error.js';

/** What `action` returns, or the Gdi16Error that it throws: for damage that must not lose the rest of a file. */
export function attempt<T>(action: () => T): T | Gdi16Error {
  try {
    return action();
  } catch (error) {
    if (error instanceof Gdi16Error) return error;
    throw error;
  }
}
