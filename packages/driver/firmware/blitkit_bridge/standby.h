// The program that a bridge runs by itself when its host falls silent. See docs/bridge-protocol.md.
#pragma once

#include "packets.h"
#include "program.h"

namespace blitkit {

// The bridges of one chip share one, so that a host which has moved to another port is not taken for dead.
class Standby : private Progress {
 public:
  static const size_t kCapacity = 8192;

  explicit Standby(Board &board) : board_(board) {}

  // Takes the fields of a store packet.
  Status store(const Line &from, const uint8_t *fields, size_t length, Clocks clocks);
  void forget() { silenceMicroseconds_ = 0; }
  // Notes a sign of life from the host on a line.
  void heard(const Line &line);
  // Runs the program, once, if it came by this line and its host has been silent for too long. Returns whether it did.
  bool runIfDue(const Line &line);

 private:
  void working() override {}

  Board &board_;
  const Line *line_ = nullptr;
  uint8_t code_[kCapacity];
  size_t length_ = 0;
  Clocks clocks_ = {0, 0};
  // 0 while there is nothing to run.
  uint32_t silenceMicroseconds_ = 0;
  uint32_t lastHeard_ = 0;
};

}  // namespace blitkit
