// Makes an Arduino Due with Epson's S1D13781 shield a USB bridge for blitkit. It listens on both USB ports.
#include <SPI.h>

#include "bridge.h"

// The shield's J3.5.
const uint8_t kChipSelectPin = 4;
// For the programming port; the host's baudRate must match. 250000 is exact on a Due, and 230400 is too far off to work.
const uint32_t kBaudRate = 115200;
const uint32_t kLongestUsbWaitMicroseconds = 50000;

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

// The core's USB write waits for ever for a host that has stopped reading, and the stored picture would never show.
class NativePort : public Port {
 public:
  NativePort() : Port(SerialUSB) {}
  void write(const uint8_t *bytes, size_t length) override {
#if defined(UOTGHS) && defined(CDC_TX)
    for (uint32_t waited = 0; !(UOTGHS->UOTGHS_DEVEPTISR[CDC_TX] & UOTGHS_DEVEPTISR_TXINI); waited += 10) {
      if (waited >= kLongestUsbWaitMicroseconds) return;
      delayMicroseconds(10);
    }
#endif
    Port::write(bytes, length);
  }
};

Due due;
#ifdef BLITKIT_NO_STANDBY
// Saves 8 KB of RAM, and speaks the protocol without its stored program.
blitkit::Standby *const standby = nullptr;
#else
blitkit::Standby storedProgram(due);
blitkit::Standby *const standby = &storedProgram;
#endif
NativePort nativePort;
Port programmingPort(Serial);
// USB holds the host back by itself. The UART cannot, and is slow enough that a resent packet should be short.
blitkit::Bridge nativeBridge(nativePort, due, 8192, 0, standby);
blitkit::Bridge programmingBridge(programmingPort, due, 2048, 64, standby);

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
