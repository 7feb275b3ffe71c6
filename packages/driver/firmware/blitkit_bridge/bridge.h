// The bridge's side of the conversation. It knows nothing of any one board. See docs/bridge-protocol.md.
#pragma once

#include "packets.h"
#include "program.h"
#include "standby.h"

namespace blitkit {

class Bridge : private Progress {
 public:
  static const size_t kLargestCapacity = 8192;

  // `capacity` is the most code, or read data, in a packet. `window` is how many bytes the line can hold while
  // nothing reads it, a multiple of 4; or 0 if the line has flow control of its own. Without a `standby`, the
  // chip goes on showing its last picture when the host dies.
  Bridge(Line &line, Board &board, uint16_t capacity, uint16_t window, Standby *standby = nullptr);

  // Forgets any session.
  void begin();
  // Takes the bytes that have arrived, and answers any request that they complete. Call it often, also when none have.
  void serve();

 private:
  // A type and a number; a result adds a status and a count of steps.
  static const size_t kRequestHeader = 3;
  static const size_t kResultHeader = 6;

  void greet(uint16_t number, size_t length);
  void carryOut(uint16_t number, size_t length);
  Result execute(size_t length);
  void watchHost();
  void notify(uint8_t type);
  void working() override;

  Line &line_;
  Board &board_;
  const uint16_t capacity_;
  const uint16_t window_;
  Standby *const standby_;
  uint8_t request_[kRequestHeader + kLargestCapacity + kChecksumBytes];
  // Kept until the next request, in case the host asks for it again.
  uint8_t result_[kResultHeader + kLargestCapacity + kChecksumBytes];
  size_t resultLength_ = 0;
  PacketReader reader_;
  Clocks clocks_ = {0, 0};
  bool inSession_ = false;
  Status withoutSession_ = kNoSession;
  uint16_t lastNumber_ = 0;
  uint16_t uncredited_ = 0;
  uint8_t bytesTaken_ = 0;
  uint32_t lastSpoke_ = 0;
};

}  // namespace blitkit
