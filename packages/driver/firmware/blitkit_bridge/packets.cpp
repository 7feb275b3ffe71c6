#include "packets.h"

namespace blitkit {
namespace {

const uint8_t kLongestBlock = 0xff;

uint32_t crc32(const uint8_t *bytes, size_t length) {
  static uint32_t table[256];
  if (table[1] == 0) {
    for (uint32_t index = 0; index < 256; index++) {
      uint32_t value = index;
      for (int bit = 0; bit < 8; bit++) value = (value >> 1) ^ (value & 1 ? 0xedb88320u : 0);
      table[index] = value;
    }
  }
  uint32_t crc = 0xffffffffu;
  for (size_t i = 0; i < length; i++) crc = (crc >> 8) ^ table[(crc ^ bytes[i]) & 0xff];
  return ~crc;
}

}  // namespace

uint32_t readLittleEndian(const uint8_t *bytes, size_t count) {
  uint32_t value = 0;
  while (count > 0) value = (value << 8) | bytes[--count];
  return value;
}

void writeLittleEndian(uint8_t *bytes, size_t count, uint32_t value) {
  for (size_t i = 0; i < count; i++) bytes[i] = static_cast<uint8_t>(value >> (8 * i));
}

void sendPacket(Line &line, uint8_t *packet, size_t length) {
  writeLittleEndian(packet + length, kChecksumBytes, crc32(packet, length));
  length += kChecksumBytes;
  // On the native port each write is a USB packet, so blocks are gathered first.
  uint8_t out[2 * kLongestBlock];
  size_t filled = 0;
  out[filled++] = 0;
  for (size_t at = 0; at <= length;) {
    if (filled + kLongestBlock >= sizeof out) {
      line.write(out, filled);
      filled = 0;
    }
    const size_t block = filled++;
    while (at < length && packet[at] != 0 && filled - block < kLongestBlock) out[filled++] = packet[at++];
    out[block] = static_cast<uint8_t>(filled - block);
    if (out[block] < kLongestBlock) at++;
  }
  out[filled++] = 0;
  line.write(out, filled);
}

PacketReader::Outcome PacketReader::take(uint8_t byte) {
  if (byte == 0) {
    if (!started_) return kNothingYet;
    const bool whole = !tooLong_ && leftInBlock_ == 0 && filled_ > kChecksumBytes;
    length_ = whole ? filled_ - kChecksumBytes : 0;
    reset();
    return whole && crc32(buffer_, length_) == readLittleEndian(buffer_ + length_, kChecksumBytes) ? kPacket : kDamaged;
  }
  started_ = true;
  if (leftInBlock_ > 0) {
    keep(byte);
    leftInBlock_--;
  } else {
    if (zeroFollows_) keep(0);
    zeroFollows_ = byte < kLongestBlock;
    leftInBlock_ = byte - 1;
  }
  return kNothingYet;
}

void PacketReader::reset() {
  filled_ = 0;
  leftInBlock_ = 0;
  zeroFollows_ = started_ = tooLong_ = false;
}

void PacketReader::keep(uint8_t byte) {
  if (filled_ < size_) buffer_[filled_++] = byte;
  else tooLong_ = true;
}

}  // namespace blitkit
