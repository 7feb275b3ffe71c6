export { type BoardResult, boardTable, measureBoard } from './panels/board.ts';
export { PANEL_NAMES, type PanelName } from './panels/screens.tsx';
export { describeMachine } from './report/machine.ts';
