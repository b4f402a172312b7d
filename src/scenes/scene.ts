import { checkDisplayName, displayNamed, type DisplayName } from '../../drivers/displays/by-name.js';
import { Gdi16Error, within } from '../../drivers/error.js';
import type { Surface } from '../../drivers/surface.js';
import type { DeviceContext } from '../../gdi/context/device-context.js';
import { Gdi } from '../../gdi/gdi.js';
import { CALLS } from './calls.js';
import { array, boolean, expected, listOf, number, object, string, structure } from './values.js';

/** Win16 calls on a fresh device context, as JSON. */
export interface Scene {
  readonly id?: string;
  /** The default is `vga`. */
  readonly display?: DisplayName;
  /** Font files or folders to use in place of the built-in fonts, from the scene's own folder. */
  readonly fonts?: readonly string[];
  /** A bitmap to draw on in place of the screen. */
  readonly surface?: { readonly width: number; readonly height: number; readonly mono?: boolean };
  /** Each is `[name, ...arguments]`. */
  readonly calls: readonly (readonly unknown[])[];
}

/** What a scene drew and answered. */
export interface PlayedScene {
  readonly surface: Surface;
  /** One for each call; null where it has none. */
  readonly results: unknown[];
}

const surfaceFields = structure({ width: number, height: number, mono: boolean });

function surface(value: unknown): Scene['surface'] {
  const { width, height, mono = false } = surfaceFields(value);
  if (width === undefined || height === undefined) throw expected('a width and a height', value);
  return { width, height, mono };
}

/** Checks the frame of a scene. Its calls are checked as they are played, and other keys are left alone. */
export function checkScene(value: unknown): Scene {
  const fields = object(value);
  const field = <T>(key: string, reader: (value: unknown) => T): T | undefined =>
    fields[key] === undefined ? undefined : within(key, () => reader(fields[key]));
  return {
    id: field('id', string),
    display: field('display', checkDisplayName),
    fonts: field('fonts', listOf(string)),
    surface: field('surface', surface),
    calls: within('calls', () => array(fields.calls)).map((call, index) =>
      within(`call ${index}`, () => array(call)),
    ),
  };
}

function openContext(gdi: Gdi, { display = 'vga', surface: size }: Scene): DeviceContext {
  const screen = gdi.createDC(displayNamed(display));
  if (!size) return screen;
  const { width, height, mono } = size;
  const dc = gdi.createCompatibleDC(screen);
  dc.selectObject(mono ? gdi.createBitmap(width, height) : gdi.createCompatibleBitmap(screen, width, height));
  return dc;
}

/** Plays a scene with the fonts of `gdi`. A scene that names its own fonts needs a `gdi` that has them. */
export function playScene(scene: Scene, gdi?: Gdi): PlayedScene {
  const checked = checkScene(scene);
  if (checked.fonts && !gdi)
    throw new Gdi16Error('bad-argument', 'the scene names its fonts: pass a Gdi that has them');
  gdi ??= new Gdi();
  const dc = within('surface', () => openContext(gdi, checked));
  const results = checked.calls.map(([name, ...values], index) => {
    const call = typeof name === 'string' ? CALLS.get(name) : undefined;
    return within(call ? `call ${index} (${String(name)})` : `call ${index}`, () => {
      if (!call) throw expected('the name of a call, such as "TextOut"', name);
      return call({ gdi, dc }, values) ?? null;
    });
  });
  return { surface: dc.surface, results };
}
