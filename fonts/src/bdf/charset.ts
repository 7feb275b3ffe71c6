const LEGACY_CHARSETS = /^(?:(iso)8859(-(?:[2-9]|1\d))|(koi8)(-[ru])|microsoft-cp(125\d))$/;

function decoderFor(charset: string): TextDecoder | undefined {
  const match = LEGACY_CHARSETS.exec(charset.toLowerCase());
  if (!match) return undefined;
  const label = match[1] ? `iso-8859${match[2]}` : match[3] ? match[0] : `windows-${match[5]}`;
  try {
    return new TextDecoder(label);
  } catch {
    return undefined;
  }
}

/** Turns a font's codes into code points. `charset` is as `ISO8859-2`; an unknown one is taken to be Unicode. */
export function codePointMapper(charset: string): (code: number) => number {
  const decoder = decoderFor(charset);
  if (!decoder) return (code) => code;
  return (code) => (code < 0x80 || code > 0xff ? code : decoder.decode(Uint8Array.of(code)).charCodeAt(0));
}
