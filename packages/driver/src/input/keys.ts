// Linux key codes (input-event-codes.h) to DOM key names, for a US layout.
const NAMED: Readonly<Record<number, string>> = {
  1: 'Escape',
  14: 'Backspace',
  15: 'Tab',
  28: 'Enter',
  55: '*',
  57: ' ',
  87: 'F11',
  88: 'F12',
  96: 'Enter',
  98: '/',
  102: 'Home',
  103: 'ArrowUp',
  104: 'PageUp',
  105: 'ArrowLeft',
  106: 'ArrowRight',
  107: 'End',
  108: 'ArrowDown',
  109: 'PageDown',
  110: 'Insert',
  111: 'Delete',
  139: 'ContextMenu',
  // KEY_BACK, KEY_OK and KEY_SELECT, as on front panels and remote controls.
  158: 'Escape',
  352: 'Enter',
  353: 'Enter',
};

const ROWS: readonly (readonly [firstCode: number, plain: string, shifted?: string])[] = [
  [2, '1234567890-=', '!@#$%^&*()_+'],
  [16, 'qwertyuiop[]', 'QWERTYUIOP{}'],
  [30, "asdfghjkl;'`", 'ASDFGHJKL:"~'],
  [43, '\\zxcvbnm,./', '|ZXCVBNM<>?'],
  [71, '789-456+1230.'],
  [0x200, '0123456789*#'],
];
const [F1, F10] = [59, 68];

export const SHIFT_KEYS: readonly number[] = [42, 54];

export function keyName(code: number, shift: boolean): string | undefined {
  if (code >= F1 && code <= F10) return `F${code - F1 + 1}`;
  for (const [first, plain, shifted = plain] of ROWS)
    if (code >= first && code < first + plain.length) return (shift ? shifted : plain)[code - first];
  return NAMED[code];
}
