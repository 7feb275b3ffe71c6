export { type OpenPlant, type OpenPlantOptions, openPlant } from './disk/open-plant.ts';
export { type ExportKind, type ExportOptions, exportCsv } from './export/export-csv.ts';
export { connectModbus, type ModbusOptions } from './modbus/connect-modbus.ts';
export type { ByteOrder, NumberType } from './modbus/encoding.ts';
export type { Register, Registers } from './modbus/registers.ts';
export { type ModbusServer, type ModbusServerOptions, serveModbus } from './modbus/serve-modbus.ts';
export { connectMqtt, type MqttOptions } from './mqtt/connect-mqtt.ts';
export type { Topic, Topics } from './mqtt/topics.ts';
