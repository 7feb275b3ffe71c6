// Makes an Arduino Due with Epson's S1D13781 shield a USB bridge for blitkit. It listens on both USB ports.
#include <SPI.h>

#include "bridge.h"

const uint8_t kChipSelectPin = 10;
// For the programming port. Many Dues garble anything faster. The host's baudRate must match.
const uint32_t kBaudRate = 115200;

class Due : public blitkit::Board {
 public:
  void select(uint32_t hertz) override {
    SPI.beginTransaction(SPISettings(hertz, MSBFIRST, SPI_MODE0));
    digitalWrite(kChipSelectPin, LOW);
  }
  void transfer(uint8_t *bytes, size_t length) override { SPI.transfer(bytes, length); }
  void deselect() override {
    digitalWrite(kChipSelectPin, HIGH);
    SPI.endTransaction();
  }
  uint32_t microseconds() override { return micros(); }
  void pause(uint32_t length) override { delayMicroseconds(length); }
};

class Port : public blitkit::Line {
 public:
  explicit Port(Stream &stream) : stream_(stream) {}
  int read() override { return stream_.read(); }
  void write(const uint8_t *bytes, size_t length) override { stream_.write(bytes, length); }

 private:
  Stream &stream_;
};

Due due;
Port nativePort(SerialUSB);
Port programmingPort(Serial);
// USB holds the host back by itself. The UART cannot, and is slow enough that a resent packet should be short.
blitkit::Bridge nativeBridge(nativePort, due, 8192, 0);
blitkit::Bridge programmingBridge(programmingPort, due, 2048, 64);

void setup() {
  pinMode(kChipSelectPin, OUTPUT);
  digitalWrite(kChipSelectPin, HIGH);
  SPI.begin();
  Serial.begin(kBaudRate);
  SerialUSB.begin(kBaudRate);
  nativeBridge.begin();
  programmingBridge.begin();
}

void loop() {
  nativeBridge.serve();
  programmingBridge.serve();
}
