import { type Context, createContext } from 'react';

/** True inside an editable cell of a Table, but not in an overlay that is opened from there. */
export const InCellContext: Context<boolean> = createContext(false);

/** Above and below a control in a cell, so that it does not touch those of the next rows. */
export const CELL_MARGIN = 3;
