#include "bridge.h"

#ifndef BLITKIT_PROTOCOL_VERSION
#define BLITKIT_PROTOCOL_VERSION 1
#endif

namespace blitkit {
namespace {

enum Type : uint8_t {
  kHello = 0x01,
  kRun = 0x02,
  kWelcome = 0x81,
  kResult = 0x82,
  kCredit = 0x83,
  kBusy = 0x84,
  kDamaged = 0x85,
};

const size_t kHelloLength = 9;
const uint16_t kCreditsPerWindow = 4;
const uint32_t kBusyEveryMicroseconds = 50000;

}  // namespace

Bridge::Bridge(Line &line, Board &board, uint16_t capacity, uint16_t window)
    : line_(line),
      board_(board),
      capacity_(capacity < kLargestCapacity ? capacity : static_cast<uint16_t>(kLargestCapacity)),
      window_(window),
      reader_(request_, sizeof request_) {}

void Bridge::begin() {
  inSession_ = false;
  uncredited_ = 0;
  reader_.reset();
}

void Bridge::serve() {
  for (int byte = line_.read(); byte >= 0; byte = line_.read()) {
    const PacketReader::Outcome outcome = reader_.take(static_cast<uint8_t>(byte));
    if (byte == 0) {
      uncredited_ = 0;
    } else if (window_ > 0 && ++uncredited_ == window_ / kCreditsPerWindow) {
      uncredited_ = 0;
      notify(kCredit);
    }
    if (outcome == PacketReader::kDamaged) notify(kDamaged);
    if (outcome != PacketReader::kPacket || reader_.length() < kRequestHeader) continue;
    const uint16_t number = static_cast<uint16_t>(readLittleEndian(request_ + 1, 2));
    if (request_[0] == kHello) greet(number, reader_.length() - kRequestHeader);
    if (request_[0] == kRun) run(number, reader_.length() - kRequestHeader);
  }
}

void Bridge::greet(uint16_t number, size_t length) {
  const uint8_t *hello = request_ + kRequestHeader;
  inSession_ = length >= kHelloLength && hello[0] == BLITKIT_PROTOCOL_VERSION;
  if (inSession_) clocks_ = {readLittleEndian(hello + 1, 4), readLittleEndian(hello + 5, 4)};
  lastNumber_ = number;
  resultLength_ = 0;
  uint8_t welcome[8 + kChecksumBytes] = {kWelcome, request_[1], request_[2], BLITKIT_PROTOCOL_VERSION};
  writeLittleEndian(welcome + 4, 2, capacity_);
  writeLittleEndian(welcome + 6, 2, window_);
  sendPacket(line_, welcome, sizeof welcome - kChecksumBytes);
}

void Bridge::run(uint16_t number, size_t length) {
  const bool repeated = inSession_ && number == lastNumber_ && resultLength_ > 0;
  if (!repeated) {
    // After a restart, or a gap in the numbers, there is no telling whether this program has run before.
    inSession_ = inSession_ && number == static_cast<uint16_t>(lastNumber_ + 1);
    lastNumber_ = number;
    lastSpoke_ = board_.microseconds();
    Result result = {kNoSession, 0, 0};
    if (inSession_) {
      result = runProgram(board_, *this, clocks_, request_ + kRequestHeader, length, result_ + kResultHeader, capacity_);
    }
    result_[0] = kResult;
    writeLittleEndian(result_ + 1, 2, number);
    result_[3] = result.status;
    writeLittleEndian(result_ + 4, 2, result.steps);
    resultLength_ = kResultHeader + result.answerLength;
  }
  sendPacket(line_, result_, resultLength_);
}

void Bridge::notify(uint8_t type) {
  uint8_t notice[1 + kChecksumBytes] = {type};
  sendPacket(line_, notice, 1);
}

void Bridge::working() {
  const uint32_t now = board_.microseconds();
  if (now - lastSpoke_ < kBusyEveryMicroseconds) return;
  lastSpoke_ = now;
  notify(kBusy);
}

}  // namespace blitkit
