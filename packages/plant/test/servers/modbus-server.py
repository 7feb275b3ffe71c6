"""A pymodbus device for the tests: `tcp`, or `rtu PATH`. It prints its port once it is ready."""
import asyncio
import logging
import struct
import sys

from pymodbus.datastore import ModbusSequentialDataBlock, ModbusServerContext, ModbusSlaveContext, ModbusSparseDataBlock
from pymodbus.server.async_io import ModbusSerialServer, ModbusTcpServer
from pymodbus.transaction import ModbusRtuFramer


def words(data):
    return list(struct.unpack(f">{len(data) // 2}H", data))


def in_every_order(data):
    return [word for order in ("ABCD", "CDAB", "BADC", "DCBA") for word in words(bytes(data["ABCD".index(c)] for c in order))]


class Holding(ModbusSparseDataBlock):
    """Register 9 holds at most 100."""

    def setValues(self, address, values, *rest):
        super().setValues(address, [min(values[0], 100), *values[1:]] if address == 9 else values, *rest)


def device():
    inputs = (
        words(struct.pack(">hH", -215, 65000))
        + in_every_order(struct.pack(">f", 1234.56))
        + in_every_order(struct.pack(">i", -123456789))
        + in_every_order(struct.pack(">I", 4000000001))
        + words(struct.pack(">d", 0.1))
        + words("Öl 7".encode().ljust(8, b"\0"))
        + words(struct.pack(">f", float("nan")))
        + [0b100]
    )
    return ModbusSlaveContext(
        co=ModbusSequentialDataBlock(0, [address % 3 == 0 for address in range(2100)]),
        di=ModbusSequentialDataBlock(0, [False, True]),
        ir=ModbusSequentialDataBlock(0, inputs),
        hr=Holding({address: address for address in range(300) if address != 25}),
        zero_mode=True,
    )


async def main(kind, path=None):
    logging.disable()
    context = ModbusServerContext({1: device()}, single=False)
    if kind == "rtu":
        server = ModbusSerialServer(context, ModbusRtuFramer, port=path, baudrate=19200, ignore_missing_slaves=True)
        await server.start()
        print(0, flush=True)
    else:
        server = ModbusTcpServer(context, address=("127.0.0.1", 0))
        serving = asyncio.create_task(server.serve_forever())
        await server.serving
        print(server.server.sockets[0].getsockname()[1], flush=True)
    # The test's end closes this, however the test ends.
    await asyncio.get_running_loop().run_in_executor(None, sys.stdin.read)


asyncio.run(main(*sys.argv[1:]))
