import { messageOf } from '@blitkit/core';
import { openSerialPort, type SerialLine } from '@blitkit/core/node';
import { BusError } from '../../bus/errors.ts';

export type { SerialLine };

export function openSerialLine(path: string, baudRate: number): Promise<SerialLine> {
  return openSerialPort(path, { baudRate }).catch((error: Error) => {
    throw new BusError(messageOf(error), { cause: error.cause });
  });
}
