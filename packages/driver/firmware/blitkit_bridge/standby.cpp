#include "standby.h"

#include <string.h>

namespace blitkit {
namespace {

// An offset, and a silence in milliseconds.
const size_t kStoreHeader = 4;

}  // namespace

Status Standby::store(const Line &from, const uint8_t *fields, size_t length, Clocks clocks) {
  forget();
  if (length < kStoreHeader) return kMalformed;
  const size_t offset = readLittleEndian(fields, 2);
  const uint32_t milliseconds = readLittleEndian(fields + 2, 2);
  const size_t count = length - kStoreHeader;
  if (offset > length_ || count > kCapacity - offset) return kMalformed;
  memcpy(code_ + offset, fields + kStoreHeader, count);
  length_ = offset + count;
  if (milliseconds > 0 && !isWellFormed(code_, length_, 0)) return kMalformed;
  line_ = &from;
  clocks_ = clocks;
  silenceMicroseconds_ = milliseconds * 1000;
  return kDone;
}

void Standby::heard(const Line &line) {
  if (&line == line_) lastHeard_ = board_.microseconds();
}

bool Standby::runIfDue(const Line &line) {
  if (&line != line_ || silenceMicroseconds_ == 0) return false;
  if (board_.microseconds() - lastHeard_ < silenceMicroseconds_) return false;
  forget();
  runProgram(board_, *this, clocks_, code_, length_, nullptr, 0);
  // Running has overwritten the code.
  length_ = 0;
  return true;
}

}  // namespace blitkit
