import type { Transport } from 'blitkit/driver';
import { openDevice } from 'blitkit/driver/node';

let transport: Transport;
const methods = {
  async open(spec, options) {
    transport = await openDevice(spec, options);
    return transport.transactionCharge;
  },
  run: (steps) => transport.run(steps),
  /** How many turns the event loop gets while a batch runs. */
  async turnsDuring(steps) {
    let turns = 0;
    let counting = true;
    const count = () => {
      turns++;
      if (counting) setImmediate(count);
    };
    setImmediate(count);
    await transport.run(steps);
    counting = false;
    return turns;
  },
  close: () => transport.close(),
  /** Goes round the transport, to show that the stand-in does refuse things. */
  async rawMessage(count, byteLength) {
    const port = (await import('spi-device')).default.openSync(9, 0);
    port.transferSync(Array.from({ length: count }, () => ({ byteLength, sendBuffer: Buffer.alloc(byteLength) })));
  },
};

process.on('message', ({ method, args }) =>
  methods[method](...args).then(
    (result) => process.send({ result }),
    (error) => process.send({ error: error.message }),
  ),
);
