export { fitNumber, fontsFrom, useNumberFonts } from '../../layout/fit-number.ts';
