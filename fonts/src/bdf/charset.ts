/** Turns one of a font's codes into a code point, or into nothing if it stands for no character. */
export type CodeMapper = (code: number) => number | undefined;

const SINGLE_BYTE: readonly (readonly [RegExp, string])[] = [
  [/^iso8859-([2-9]|1\d)$/, 'iso-8859-$1'],
  [/^koi8-([ru])$/, 'koi8-$1'],
  [/^microsoft-cp(125\d)$/, 'windows-$1'],
  [/^tis620\b.*/, 'windows-874'],
];

/** X11 fonts number a 94 by 94 set from 2121h. Its EUC encoding sets the high bits, and may put a byte in front. */
const DOUBLE_BYTE: readonly { charset: RegExp; label: string; highBits?: number; prefix?: number[] }[] = [
  { charset: /^gb2312\b/, label: 'gbk', highBits: 0x8080 },
  { charset: /^(gbk\b|gb18030.*-0$)/, label: 'gbk' },
  { charset: /^(jisx0208|jisc6226)\b/, label: 'euc-jp', highBits: 0x8080 },
  { charset: /^jisx0212\b/, label: 'euc-jp', highBits: 0x8080, prefix: [0x8f] },
  { charset: /^(ksc5601\.198\d|ksx1001\.\d+)-[01]$/, label: 'euc-kr', highBits: 0x8080 },
  { charset: /^big5(?!hkscs)/, label: 'big5' },
];
const OTHER_CJK = /^(cns|gb|jis|ks[cx]|big5|hkscs|johab|sjis|shift)/;

function decoderFor(label: string): ((bytes: readonly number[]) => number | undefined) | undefined {
  let decoder: TextDecoder;
  try {
    decoder = new TextDecoder(label);
  } catch {
    return undefined;
  }
  return (bytes) => {
    const [character, more] = decoder.decode(Uint8Array.from(bytes));
    return more || character === '\ufffd' ? undefined : character?.codePointAt(0);
  };
}

function fromJisX0201(code: number): number | undefined {
  if (code >= 0xa1 && code <= 0xdf) return code - 0xa1 + 0xff61;
  return code === 0x5c ? 0xa5 : code === 0x7e ? 0x203e : code < 0x80 ? code : undefined;
}

/**
 * The mapper for a charset such as `ISO8859-2`, or nothing for a CJK charset that cannot be mapped. Any other unknown
 * one is taken to be Unicode.
 */
export function codeMapper(charset: string): CodeMapper | undefined {
  const name = charset.toLowerCase();
  if (name.startsWith('jisx0201')) return fromJisX0201;
  for (const [pattern, label] of SINGLE_BYTE)
    if (pattern.test(name)) {
      // Without a decoder, the upper half would be other letters than it seems.
      const decode = decoderFor(name.replace(pattern, label));
      return (code) => (code < 0x80 || code > 0xff ? code : decode?.([code]));
    }
  const double = DOUBLE_BYTE.find((each) => each.charset.test(name));
  if (!double) return OTHER_CJK.test(name) ? undefined : (code) => code;
  const { label, highBits = 0, prefix = [] } = double;
  const decode = decoderFor(label);
  if (!decode) return undefined;
  return (code) => {
    if (code < 0x80) return code;
    return code > 0xff && code <= 0xffff
      ? decode([...prefix, (code | highBits) >> 8, (code | highBits) & 0xff])
      : undefined;
  };
}
