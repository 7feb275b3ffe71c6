// As much of the Arduino core and its SPI library as the sketch uses.
#pragma once

#include <stddef.h>
#include <stdint.h>

enum { LOW = 0, HIGH = 1, OUTPUT = 1, MSBFIRST = 1, SPI_MODE0 = 2 };

void pinMode(uint32_t pin, uint32_t mode);
void digitalWrite(uint32_t pin, uint32_t level);
uint32_t micros();
void delayMicroseconds(uint32_t length);
void setup();
void loop();

struct Stream {
  void begin(uint32_t) {}
  int read();
  size_t write(const uint8_t *bytes, size_t length);
};
extern Stream Serial, SerialUSB;

struct UsbController {
  uint32_t UOTGHS_DEVEPTISR[4];
};
extern UsbController usbController;
#define UOTGHS (&usbController)
#define UOTGHS_DEVEPTISR_TXINI 1u
#define CDC_TX 3

struct SPISettings {
  SPISettings(uint32_t hertz, int, int) : hertz(hertz) {}
  uint32_t hertz;
};

struct SPIClass {
  void begin() {}
  void beginTransaction(SPISettings settings);
  void transfer(void *bytes, size_t length);
  void endTransaction() {}
};
extern SPIClass SPI;
