// Runs a batch of steps beside the chip. See docs/bridge-protocol.md.
#pragma once

#include <stddef.h>
#include <stdint.h>

namespace blitkit {

// What the bridge needs of a board.
class Board {
 public:
  // Starts a transaction: SPI mode 0, most significant bit first, at this clock or the nearest below it.
  virtual void select(uint32_t hertz) = 0;
  // Sends bytes, and overwrites them with those received.
  virtual void transfer(uint8_t *bytes, size_t length) = 0;
  virtual void deselect() = 0;
  // May wrap around.
  virtual uint32_t microseconds() = 0;
  virtual void pause(uint32_t microseconds) = 0;
};

// Called often while a program runs.
class Progress {
 public:
  virtual void working() = 0;
};

struct Clocks {
  uint32_t writeHertz;
  uint32_t readHertz;
};

enum Status : uint8_t { kDone = 0, kPollTimedOut = 1, kMalformed = 2, kNoSession = 3, kHostWasSilent = 4 };

struct Result {
  Status status;
  // How many steps were finished.
  uint16_t steps;
  size_t answerLength;
};

// Whether every step is known and whole, and the reads fit.
bool isWellFormed(uint8_t *code, size_t length, size_t answerRoom);

// Runs all of a program's steps, or none if any is malformed. The code is overwritten.
Result runProgram(Board &board, Progress &progress, Clocks clocks, uint8_t *code, size_t length, uint8_t *answer,
                  size_t answerRoom);

}  // namespace blitkit
