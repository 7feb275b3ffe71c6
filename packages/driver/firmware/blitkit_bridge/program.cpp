#include "program.h"

#include <string.h>

#include "packets.h"

namespace blitkit {
namespace {

enum Opcode : uint8_t {
  kWrite = 1,
  kRead = 2,
  kPoll = 3,
  kDelay = 4,
  kPollAgain = 5,
  kWriteRuns = 6,
  kWriteRegisters = 0x80,
};

const uint32_t kRegisterBase = 0x60800;
const uint8_t kSpiWrite = 0x80;
const uint8_t kSpiRead = 0xc0;
const uint32_t kLongestPauseBetweenPolls = 200;
const uint32_t kLongestPause = 1000;

struct Step {
  Opcode kind;
  uint32_t address;
  uint8_t *data;
  size_t length;
  uint16_t mask;
  uint16_t value;
  uint32_t microseconds;
};

// A run is a byte: its value in the high four bits, its length in the low. If that is 0, two bytes of length follow.
size_t runBytes(uint8_t first) { return first & 0x0f ? 1 : 3; }

bool runsAreWhole(const Step &step) {
  size_t at = 0;
  while (at < step.length) at += runBytes(step.data[at]);
  return at == step.length;
}

class StepReader {
 public:
  StepReader(uint8_t *code, size_t length) : at_(code), left_(length) {}

  bool atEnd() const { return left_ == 0; }

  // False if the step is unknown or cut short.
  bool next(Step &step) {
    const uint8_t opcode = static_cast<uint8_t>(number(1));
    step = Step();
    step.kind = static_cast<Opcode>(opcode);
    if (opcode >= kWriteRegisters) {
      step.kind = kWrite;
      step.address = kRegisterBase + number(1);
      step.length = opcode - kWriteRegisters;
    } else if (opcode == kWrite || opcode == kRead || opcode == kWriteRuns) {
      step.address = number(3);
      step.length = number(2);
    } else if (opcode == kPoll) {
      step.address = number(3);
      step.mask = static_cast<uint16_t>(number(2));
      step.value = static_cast<uint16_t>(number(2));
      step.microseconds = number(4);
      lastPoll_ = step;
    } else if (opcode == kDelay) {
      step.microseconds = number(4);
    } else if (opcode == kPollAgain && lastPoll_.kind == kPoll) {
      step = lastPoll_;
    } else {
      return false;
    }
    if (step.kind == kWrite || step.kind == kWriteRuns) step.data = skip(step.length);
    return !cutShort_ && (step.kind != kWriteRuns || runsAreWhole(step));
  }

 private:
  uint8_t *skip(size_t count) {
    if (count > left_) cutShort_ = true;
    if (cutShort_) return nullptr;
    at_ += count;
    left_ -= count;
    return at_ - count;
  }

  uint32_t number(size_t count) {
    const uint8_t *bytes = skip(count);
    return bytes ? readLittleEndian(bytes, count) : 0;
  }

  uint8_t *at_;
  size_t left_;
  bool cutShort_ = false;
  Step lastPoll_ = Step();
};

void beginTransaction(Board &board, uint8_t command, uint32_t hertz, uint32_t address) {
  uint8_t header[] = {command, static_cast<uint8_t>(address >> 16), static_cast<uint8_t>(address >> 8),
                      static_cast<uint8_t>(address), 0};
  board.select(hertz);
  // Only a read has the dummy byte.
  board.transfer(header, command == kSpiRead ? 5 : 4);
}

void transact(Board &board, uint8_t command, uint32_t hertz, uint32_t address, uint8_t *data, size_t length) {
  if (command == kSpiRead) memset(data, 0, length);
  beginTransaction(board, command, hertz, address);
  board.transfer(data, length);
  board.deselect();
}

void writeRuns(Board &board, Progress &progress, uint32_t hertz, const Step &step) {
  beginTransaction(board, kSpiWrite, hertz, step.address);
  for (size_t at = 0; at < step.length; at += runBytes(step.data[at])) {
    const uint8_t first = step.data[at];
    for (size_t left = runBytes(first) == 1 ? first & 0x0f : readLittleEndian(step.data + at + 1, 2); left > 0;) {
      uint8_t bytes[64];
      const size_t count = left < sizeof bytes ? left : sizeof bytes;
      memset(bytes, first >> 4, count);
      board.transfer(bytes, count);
      left -= count;
      progress.working();
    }
  }
  board.deselect();
}

bool poll(Board &board, Progress &progress, uint32_t hertz, const Step &step) {
  const size_t length = step.mask > 0xff ? 2 : 1;
  const uint32_t start = board.microseconds();
  for (;;) {
    const uint32_t waited = board.microseconds() - start;
    uint8_t bytes[2];
    transact(board, kSpiRead, hertz, step.address, bytes, length);
    if ((readLittleEndian(bytes, length) & step.mask) == step.value) return true;
    if (waited > step.microseconds) return false;
    // Short waits end promptly; long ones leave the chip's memory to the blitter.
    board.pause(waited / 16 < kLongestPauseBetweenPolls ? waited / 16 + 1 : kLongestPauseBetweenPolls);
    progress.working();
  }
}

void wait(Board &board, Progress &progress, uint32_t microseconds) {
  while (microseconds > 0) {
    const uint32_t part = microseconds < kLongestPause ? microseconds : kLongestPause;
    board.pause(part);
    microseconds -= part;
    progress.working();
  }
}

}  // namespace

bool isWellFormed(uint8_t *code, size_t length, size_t answerRoom) {
  size_t answerLength = 0;
  Step step;
  for (StepReader reader(code, length); !reader.atEnd();) {
    if (!reader.next(step)) return false;
    if (step.kind == kRead) answerLength += step.length;
    if (answerLength > answerRoom) return false;
  }
  return true;
}

Result runProgram(Board &board, Progress &progress, Clocks clocks, uint8_t *code, size_t length, uint8_t *answer,
                  size_t answerRoom) {
  if (!isWellFormed(code, length, answerRoom)) return {kMalformed, 0, 0};
  Result result = {kDone, 0, 0};
  Step step;
  for (StepReader reader(code, length); !reader.atEnd() && reader.next(step); result.steps++) {
    if (step.kind == kWrite) {
      transact(board, kSpiWrite, clocks.writeHertz, step.address, step.data, step.length);
    } else if (step.kind == kWriteRuns) {
      writeRuns(board, progress, clocks.writeHertz, step);
    } else if (step.kind == kRead) {
      transact(board, kSpiRead, clocks.readHertz, step.address, answer + result.answerLength, step.length);
      result.answerLength += step.length;
    } else if (step.kind == kDelay) {
      wait(board, progress, step.microseconds);
    } else if (!poll(board, progress, clocks.readHertz, step)) {
      return {kPollTimedOut, result.steps, 0};
    }
    progress.working();
  }
  return result;
}

}  // namespace blitkit
