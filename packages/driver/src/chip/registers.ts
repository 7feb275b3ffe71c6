/** The size of video memory, which starts at address 0. */
export const VIDEO_MEMORY_BYTES = 0x60000;
/** Where each layer's look-up table lies: 256 entries of blue, green, red, unused. */
export const LUT_ADDRESS = { main: 0x60000, pip: 0x60400 } as const;
/** A register's address is this plus its index. */
export const REGISTER_BASE = 0x60800;
/** The span of register indexes. */
export const REGISTER_BYTES = 0x100;

/** The index of each 16-bit register. */
export const REG = {
  REVISION: 0x00,
  PRODUCT_CODE: 0x02,
  POWER: 0x04,
  RESET: 0x06,
  PLL_CONTROL: 0x10,
  PLL_DIVIDER: 0x12,
  PLL_MULTIPLIER: 0x14,
  CLOCK_DIVIDER: 0x16,
  PANEL_TYPE: 0x20,
  DISPLAY: 0x22,
  PANEL_WIDTH: 0x24,
  HORIZONTAL_BLANK: 0x26,
  PANEL_HEIGHT: 0x28,
  VERTICAL_BLANK: 0x2a,
  HSYNC_WIDTH: 0x2c,
  HSYNC_START: 0x2e,
  VSYNC_WIDTH: 0x30,
  VSYNC_START: 0x32,
  TE_LINE: 0x34,
  MAIN_MODE: 0x40,
  MAIN_ADDRESS_LOW: 0x42,
  MAIN_ADDRESS_HIGH: 0x44,
  MAIN_WIDTH: 0x46,
  MAIN_HEIGHT: 0x48,
  PIP_MODE: 0x50,
  PIP_ADDRESS_LOW: 0x52,
  PIP_ADDRESS_HIGH: 0x54,
  PIP_WIDTH: 0x56,
  PIP_HEIGHT: 0x58,
  PIP_X: 0x5a,
  PIP_Y: 0x5c,
  PIP_EFFECT: 0x60,
  PIP_ALPHA: 0x62,
  PIP_KEY_ENABLE: 0x64,
  PIP_KEY_GREEN_BLUE: 0x66,
  PIP_KEY_RED: 0x68,
  BLIT_CONTROL: 0x80,
  BLIT_FORMAT: 0x82,
  BLIT_STATUS: 0x84,
  BLIT_COMMAND: 0x86,
  BLIT_SOURCE_LOW: 0x88,
  BLIT_SOURCE_HIGH: 0x8a,
  BLIT_DESTINATION_LOW: 0x8c,
  BLIT_DESTINATION_HIGH: 0x8e,
  BLIT_PITCH: 0x90,
  BLIT_WIDTH: 0x92,
  BLIT_HEIGHT: 0x94,
  BLIT_BACKGROUND_LOW: 0x96,
  BLIT_BACKGROUND_HIGH: 0x98,
  BLIT_FOREGROUND_LOW: 0x9a,
  BLIT_FOREGROUND_HIGH: 0x9c,
  GPIO_DIRECTION: 0xd0,
  GPIO_STATE: 0xd2,
  GPIO_PULL_DOWN: 0xd4,
} as const;

export const PRODUCT_CODE = 0x0050;
export const POWER = { off: 0, memoryOn: 1, running: 2 } as const;
export const SOFT_RESET = 0x0100;
export const RESET_MICROS = 10_000;
export const PLL = { enable: 0x0001, bypass: 0x0002, locked: 0x8000 } as const;
export const DISPLAY = { panelOn: 0x01, statusMask: 0x60, reportBlanking: 0x20, blanking: 0x80 } as const;
export const BLIT = { start: 0x01, reset: 0x80, busy: 0x01, sourceLinear: 0x01, destinationLinear: 0x02 } as const;
export const BLIT_COMMAND = { move: 0, moveBackwards: 1, fill: 2, expand: 4 } as const;
/** The most that a blit's pitch, width or height can be. */
export const BLIT_LIMIT = 1023;
export const PIP_BUSY = 0x08;
export const OPAQUE = 64;

/** The values of the PIP effect field. */
export const PIP_EFFECT = { off: 0, normal: 1, blink: 2, blinkInverted: 3, fadeOut: 4, fadeIn: 5, pulse: 6 } as const;

/** A register's name as Epson writes it: `REG[84h]`. */
export function registerName(index: number): string {
  return `REG[${index.toString(16).toUpperCase().padStart(2, '0')}h]`;
}

export function isBlitterRegister(index: number): boolean {
  return index >= REG.BLIT_CONTROL && index <= REG.BLIT_FOREGROUND_HIGH + 1;
}

export function isBlitAddressRegister(index: number): boolean {
  return index >= REG.BLIT_SOURCE_LOW && index <= REG.BLIT_DESTINATION_HIGH + 1;
}
