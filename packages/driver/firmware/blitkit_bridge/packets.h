// Packets on a byte stream: a CRC-32, COBS, and a zero at each end. See docs/bridge-protocol.md.
#pragma once

#include <stddef.h>
#include <stdint.h>

namespace blitkit {

const size_t kChecksumBytes = 4;

// A serial port.
class Line {
 public:
  // The next byte, or -1 if there is none yet.
  virtual int read() = 0;
  virtual void write(const uint8_t *bytes, size_t length) = 0;
};

uint32_t readLittleEndian(const uint8_t *bytes, size_t count);
void writeLittleEndian(uint8_t *bytes, size_t count, uint32_t value);

// Sends a packet. Its buffer needs room for the checksum after it.
void sendPacket(Line &line, uint8_t *packet, size_t length);

// Gathers a packet, one byte at a time.
class PacketReader {
 public:
  enum Outcome { kNothingYet, kPacket, kDamaged };

  PacketReader(uint8_t *buffer, size_t size) : buffer_(buffer), size_(size) {}

  Outcome take(uint8_t byte);
  void reset();
  // The length of the last whole packet, without its checksum.
  size_t length() const { return length_; }

 private:
  void keep(uint8_t byte);

  uint8_t *buffer_;
  size_t size_;
  size_t filled_ = 0;
  size_t length_ = 0;
  uint8_t leftInBlock_ = 0;
  bool zeroFollows_ = false;
  bool started_ = false;
  bool tooLong_ = false;
};

}  // namespace blitkit
