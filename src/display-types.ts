// The types that name a display, as the entry exports them. Programs rely on `DisplayName` having four members, to
// key a record by it or switch on it. So the fifth display has a wider name, which these types take as an argument.

import type { DisplayName as AnyDisplayName } from '../drivers/displays/by-name.js';
import type { MetafileOptions as AnyMetafileOptions } from './metafiles/render-metafile.js';
import type { RenderOptions as AnyRenderOptions } from './render/options.js';
import type { Scene as AnyScene } from './scenes/scene.js';

export type { AnyDisplayName };

/** The four displays of Windows 3.1. `AnyDisplayName` adds `truecolor`. */
export type DisplayName = Exclude<AnyDisplayName, 'truecolor'>;

/** For `renderText`, which takes any display. To keep true colour in a variable, write `RenderOptions<AnyDisplayName>`. */
export interface RenderOptions<Display extends AnyDisplayName = DisplayName> extends AnyRenderOptions {
  /** The default is `vga256`, on which every colour is exact. */
  readonly display?: Display;
}

/** For `renderMetafile`, which takes any display. */
export interface MetafileOptions<Display extends AnyDisplayName = DisplayName> extends AnyMetafileOptions {
  /** The default is `vga256`, with a palette of the file's own colours. */
  readonly display?: Display;
}

/** Win16 calls on a fresh device context, as JSON. `playScene` takes one for any display. */
export interface Scene<Display extends AnyDisplayName = DisplayName> extends AnyScene {
  /** The default is `vga`. */
  readonly display?: Display;
}
