/** Why a call failed. These names are stable; the messages may be reworded. */
export type ErrorCode =
  /** An argument or option that the call cannot take. */
  | 'bad-argument'
  /** The bytes are not a Windows font, whatever else they may be. */
  | 'not-a-font'
  /** The bytes are not the kind of picture or metafile that was expected. */
  | 'wrong-format'
  /** The file ends before something that it promises. */
  | 'truncated'
  /** A field of the file holds an impossible value. */
  | 'corrupt'
  /** A sound file or request of a kind that gdi16 does not handle. */
  | 'unsupported'
  /** Beyond a stated limit, or more than the output format can hold. */
  | 'too-large'
  /** The font's glyphs are in a ROM that the caller did not supply. */
  | 'needs-rom'
  /** There is no font that this display can draw with. */
  | 'no-font'
  /** A mistake in a scene. */
  | 'bad-scene'
  /** A file could not be read or written. */
  | 'io';

/** The one error that gdi16 throws for bad input. */
export class Gdi16Error extends Error {
  override readonly name = 'Gdi16Error';
  readonly code: ErrorCode;
  /** The field of the file at fault, where there is one. */
  readonly field: string | undefined;
  /** That field's byte offset in the file. */
  readonly offset: number | undefined;

  constructor(code: ErrorCode, message: string, where?: { field?: string; offset?: number }) {
    super(message);
    this.code = code;
    this.field = where?.field;
    this.offset = where?.offset;
  }
}

/** Runs `action`, and puts `context` (a file's name, say) before the message of any Gdi16Error it throws. */
export function within<T>(context: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    if (!(error instanceof Gdi16Error)) throw error;
    throw new Gdi16Error(error.code, `${context}: ${error.message}`, error);
  }
}

/** What `action` returns, or the Gdi16Error that it throws: for damage that must not lose the rest of a file. */
export function attempt<T>(action: () => T): T | Gdi16Error {
  try {
    return action();
  } catch (error) {
    if (error instanceof Gdi16Error) return error;
    throw error;
  }
}
