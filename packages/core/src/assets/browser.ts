import { BlitkitError, messageOf } from '../errors.ts';

export function assetName(asset: string | URL): string {
  const text = String(asset);
  return text.startsWith('data:') ? 'a data URL' : text.replace(/^\w+:\/\/[^/]*(\/@fs)?|[?#].*/g, '');
}

export async function readBytes(asset: string | URL, limitMegabytes: number): Promise<Uint8Array> {
  try {
    // Unless asked for CSS, Vite's dev server sends a style sheet as a script. HTML would be its fallback page.
    const response = await fetch(asset, { headers: { accept: 'application/octet-stream, text/css' } });
    if (!response.ok) throw new Error(response.status === 404 ? 'no such file' : `status ${response.status}`);
    const checkSize = (bytes: number): void => {
      if (bytes > limitMegabytes * 2 ** 20) throw new Error(`it is larger than the limit of ${limitMegabytes} MB`);
    };
    checkSize(Number(response.headers.get('content-length')));
    const bytes = new Uint8Array(await response.arrayBuffer());
    checkSize(bytes.length);
    return bytes;
  } catch (error) {
    throw new BlitkitError(`${assetName(asset)}: cannot be read: ${messageOf(error)}`, { cause: error });
  }
}

/** A static gallery renames its files, so it notes on the URL of a font's index where the image went. */
export function assetBeside(asset: string | URL, extension: string): string | URL {
  const noted = (asset as { beside?: Record<string, URL> }).beside?.[extension];
  return noted ?? String(asset).replace(/\.\w+([?#].*)?$/, `.${extension}`);
}
