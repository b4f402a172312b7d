import type { Surface } from '../index.js';

export function byId<Kind extends HTMLElement>(id: string, kind: new () => Kind): Kind {
  const found = document.getElementById(id);
  if (found instanceof kind) return found;
  throw new TypeError(`the page has no ${kind.name} with the id ${id}`);
}

/** A new element. Strings go in as text, never as markup. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  made.append(...children);
  return made;
}

export function fill(id: string, ...children: (Node | string)[]): void {
  byId(id, HTMLElement).replaceChildren(...children);
}

export function fillList(id: string, lines: readonly string[]): void {
  fill(id, ...lines.map((line) => element('li', line)));
}

/** A canvas with exactly the surface's pixels. `label` stands in for it where it cannot be seen. */
export function canvasOf(surface: Surface, zoom: number, label: string): HTMLCanvasElement {
  const { width, height } = surface;
  const canvas = Object.assign(element('canvas'), { width, height, role: 'img', ariaLabel: label });
  canvas.getContext('2d')?.putImageData(new ImageData(surface.toRgba(), width, height), 0, 0);
  // On a screen scaled by 125%, a whole number of CSS pixels is not a whole number of real ones.
  const scale = Math.max(1, Math.round(zoom * devicePixelRatio)) / devicePixelRatio;
  canvas.style.width = `${width * scale}px`;
  canvas.style.height = `${height * scale}px`;
  return canvas;
}
