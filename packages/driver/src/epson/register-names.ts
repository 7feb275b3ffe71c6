// The register indexes under the names that sketches use.
import { REG } from '../chip/registers.ts';

/** Revision code; read-only. */
export const REG00_REV_CODE = REG.REVISION;
/** Product code; read-only. */
export const REG02_PROD_CODE = REG.PRODUCT_CODE;
/** Power mode. */
export const REG04_POWER_SAVE = REG.POWER;
/** Software reset. */
export const REG06_RESET = REG.RESET;
/** PLL enable, bypass and lock. */
export const REG10_PLL_0 = REG.PLL_CONTROL;
/** PLL input divider. */
export const REG12_PLL_1 = REG.PLL_DIVIDER;
/** PLL multiplier. */
export const REG14_PLL_2 = REG.PLL_MULTIPLIER;
/** Pixel clock divider. */
export const REG16_INTCLK = REG.CLOCK_DIVIDER;
/** Panel type and polarities. */
export const REG20_PANEL_SET = REG.PANEL_TYPE;
/** Panel enable and blanking status. */
export const REG22_DISP_SET = REG.DISPLAY;
/** Panel width / 8. */
export const REG24_HDISP = REG.PANEL_WIDTH;
/** Horizontal non-display period. */
export const REG26_HNDP = REG.HORIZONTAL_BLANK;
/** Panel height. */
export const REG28_VDISP = REG.PANEL_HEIGHT;
/** Vertical non-display period. */
export const REG2A_VNDP = REG.VERTICAL_BLANK;
/** Horizontal sync width. */
export const REG2C_HSW = REG.HSYNC_WIDTH;
/** Horizontal sync start. */
export const REG2E_HPS = REG.HSYNC_START;
/** Vertical sync width. */
export const REG30_VSW = REG.VSYNC_WIDTH;
/** Vertical sync start. */
export const REG32_VPS = REG.VSYNC_START;
/** The line at which TE fires. */
export const REG34_LINE_COUNT = REG.TE_LINE;
/** Main layer format and rotation. */
export const REG40_MAIN_SET = REG.MAIN_MODE;
/** Main layer address, low word. */
export const REG42_MAIN_SADDR_0 = REG.MAIN_ADDRESS_LOW;
/** Main layer address, high word. */
export const REG44_MAIN_SADDR_1 = REG.MAIN_ADDRESS_HIGH;
/** Main layer width after rotation; read-only. */
export const REG46_MAIN_WIDTH = REG.MAIN_WIDTH;
/** Main layer height after rotation; read-only. */
export const REG48_MAIN_HEIGHT = REG.MAIN_HEIGHT;
/** PIP format and rotation. */
export const REG50_PIP_SET = REG.PIP_MODE;
/** PIP address, low word. */
export const REG52_PIP_SADDR_0 = REG.PIP_ADDRESS_LOW;
/** PIP address, high word. */
export const REG54_PIP_SADDR_1 = REG.PIP_ADDRESS_HIGH;
/** PIP width. */
export const REG56_PIP_WIDTH = REG.PIP_WIDTH;
/** PIP height. */
export const REG58_PIP_HEIGHT = REG.PIP_HEIGHT;
/** PIP x on the panel. */
export const REG5A_PIP_XSTART = REG.PIP_X;
/** PIP y on the panel. */
export const REG5C_PIP_YSTART = REG.PIP_Y;
/** PIP effect, its rate and its busy bit. */
export const REG60_PIP_EN = REG.PIP_EFFECT;
/** PIP opacity and fade step. */
export const REG62_ALPHA = REG.PIP_ALPHA;
/** Key colour enable. */
export const REG64_TRANS = REG.PIP_KEY_ENABLE;
/** Key colour, green and blue. */
export const REG66_KEY_0 = REG.PIP_KEY_GREEN_BLUE;
/** Key colour, red. */
export const REG68_KEY_1 = REG.PIP_KEY_RED;
/** Starts or resets the blitter. */
export const REG80_BLT_CTRL_0 = REG.BLIT_CONTROL;
/** Blit pixel size and linear sides. */
export const REG82_BLT_CTRL_1 = REG.BLIT_FORMAT;
/** Blitter busy; read-only. */
export const REG84_BLT_STATUS = REG.BLIT_STATUS;
/** Blit command. */
export const REG86_BLT_CMD = REG.BLIT_COMMAND;
/** Blit source, low word. */
export const REG88_BLT_SSADDR_0 = REG.BLIT_SOURCE_LOW;
/** Blit source, high word. */
export const REG8A_BLT_SSADDR_1 = REG.BLIT_SOURCE_HIGH;
/** Blit destination, low word. */
export const REG8C_BLT_DSADDR_0 = REG.BLIT_DESTINATION_LOW;
/** Blit destination, high word. */
export const REG8E_BLT_DSADDR_1 = REG.BLIT_DESTINATION_HIGH;
/** Blit row pitch in pixels. */
export const REG90_BLT_RECTOFFSET = REG.BLIT_PITCH;
/** Blit width. */
export const REG92_BLT_WIDTH = REG.BLIT_WIDTH;
/** Blit height. */
export const REG94_BLT_HEIGHT = REG.BLIT_HEIGHT;
/** Blit background, low word. */
export const REG96_BLT_BGCOLOR_0 = REG.BLIT_BACKGROUND_LOW;
/** Blit background, high word. */
export const REG98_BLT_BGCOLOR_1 = REG.BLIT_BACKGROUND_HIGH;
/** Blit foreground, low word. */
export const REG9A_BLT_FGCOLOR_0 = REG.BLIT_FOREGROUND_LOW;
/** Blit foreground, high word. */
export const REG9C_BLT_FGCOLOR_1 = REG.BLIT_FOREGROUND_HIGH;
/** GPIO direction. */
export const REGD0_GPIO_CONFIG = REG.GPIO_DIRECTION;
/** GPIO state. */
export const REGD2_GPIO_STATUS = REG.GPIO_STATE;
/** GPIO pull-downs. */
export const REGD4_GPIO_PULLDOWN = REG.GPIO_PULL_DOWN;
