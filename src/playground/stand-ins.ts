import { fromBase64 } from '../../gdi/builtin/fonts.js';
import { addStandIns, packagedOffers } from '../fonts/stand-ins.js';
import { Gdi, type GdiOptions } from '../index.js';
import { byId } from './dom.js';

/** The build puts each file into the page, in an element that has the file's name as its id. */
const offers = packagedOffers((name) => fromBase64(byId(name, HTMLScriptElement).text));

export function gdiWithStandIns(options?: GdiOptions): Gdi {
  const gdi = new Gdi(options);
  addStandIns(gdi, offers);
  return gdi;
}
