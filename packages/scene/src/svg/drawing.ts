import { BlitkitError, decodeText } from '@blitkit/core';
import { inflateUpTo } from '../images/inflate.ts';
import { SVG_LIMITS } from './limits.ts';
import { Parts } from './parts.ts';
import { readSvg } from './read/read-svg.ts';
import { SvgView } from './render/view.ts';
import type { Drawing, DrawingView } from './types.ts';

const MOST_BYTES = SVG_LIMITS.megabytes * 2 ** 20;

function textOf(content: string | Uint8Array): string {
  const isPacked = typeof content !== 'string' && content[0] === 0x1f && content[1] === 0x8b;
  const plain = isPacked ? inflateUpTo(content, MOST_BYTES + 1) : content;
  if (plain.length > MOST_BYTES) throw new BlitkitError(`it is larger than the limit of ${SVG_LIMITS.megabytes} MB`);
  if (plain.length === 0) throw new BlitkitError('the file is empty');
  if (typeof plain === 'string') return plain;
  const [, encoding = 'utf-8'] =
    /^<\?xml[^>]*encoding=["']([\w-]+)/.exec(String.fromCharCode(...plain.subarray(0, 100))) ?? [];
  if (/^utf/i.test(encoding)) return decodeText(plain);
  try {
    return new TextDecoder(encoding).decode(plain);
  } catch {
    throw new BlitkitError(`its encoding, ${encoding}, is not known; save it as UTF-8`);
  }
}

/** Reads an SVG file's text or bytes. Every error of the drawing, now or later, names `source`. */
export function openDrawing(content: string | Uint8Array, source: string): Drawing {
  const named = <Value>(action: () => Value): Value => {
    try {
      return action();
    } catch (error) {
      throw error instanceof BlitkitError ? new BlitkitError(`${source}: ${error.message}`) : error;
    }
  };
  const { root, viewBox, width, height, labels, warnings } = named(() => readSvg(textOf(content).trimStart()));
  const parts = new Parts(root, labels);
  return {
    source,
    width,
    height,
    ids: parts.ids,
    warnings,
    find: (name) => named(() => parts.get(name).group.id ?? name),
    isShown(id, looks) {
      const { lineage } = named(() => parts.get(id));
      const asked = lineage.map((group) => (group.id ? looks?.get(group.id)?.hidden : undefined));
      return lineage.every(
        ({ hidden, invisible }, i) => !(asked[i] ?? (hidden || (invisible && !asked.includes(false)))),
      );
    },
    view(options): DrawingView {
      const view = named(() => new SvgView(root, viewBox, parts, options));
      return {
        boxOf: (id) => named(() => view.boxOf(id)),
        anchorOf: (id) => named(() => view.anchorOf(id)),
        nodes: (looks) => named(() => view.nodes(looks)),
      };
    },
  };
}
