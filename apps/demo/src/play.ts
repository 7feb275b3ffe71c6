import { BlitkitError } from 'blitkit/driver';
import { playTour } from './play/play-tour.ts';
import { PUMP_STATION, THERMOSTAT } from './play/tours.tsx';

const FOLDER = 'out/demo';

try {
  console.log('Playing on the emulator: 480x272 in RGB565. Times are for an SPI clock of 20 MHz.');
  for (const tour of [THERMOSTAT, PUMP_STATION]) await playTour(tour, FOLDER, console.log);
  console.log(`\nPictures of each step are in ${FOLDER}. To press the buttons yourself, run npm start.`);
} catch (error) {
  if (!(error instanceof BlitkitError)) throw error;
  console.error(error.message);
  process.exitCode = 1;
}
