#include "bridge.h"

#ifndef BLITKIT_PROTOCOL_VERSION
#define BLITKIT_PROTOCOL_VERSION 1
#endif

namespace blitkit {
namespace {

enum Type : uint8_t {
  kHello = 0x01,
  kRun = 0x02,
  kStore = 0x06,
  kWelcome = 0x81,
  kCredit = 0x83,
  kBusy = 0x84,
  kDamaged = 0x85,
};

// An answer's type is its request's, with this bit.
const uint8_t kAnswerBit = 0x80;
const size_t kHelloLength = 9;
const uint16_t kCreditsPerWindow = 4;
const uint32_t kBusyEveryMicroseconds = 50000;

}  // namespace

Bridge::Bridge(Line &line, Board &board, uint16_t capacity, uint16_t window, Standby *standby)
    : line_(line),
      board_(board),
      capacity_(capacity < kLargestCapacity ? capacity : static_cast<uint16_t>(kLargestCapacity)),
      window_(window),
      standby_(standby),
      reader_(request_, sizeof request_) {}

void Bridge::begin() {
  if (standby_) standby_->forget();
  inSession_ = false;
  withoutSession_ = kNoSession;
  uncredited_ = 0;
  reader_.reset();
}

void Bridge::serve() {
  for (;;) {
    const int byte = line_.read();
    // Reading the time for every byte would slow the line, and a stream of junk must not put this off.
    if (byte < 0 || ++bytesTaken_ == 0) watchHost();
    if (byte < 0) return;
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
    if (request_[0] == kRun || (request_[0] == kStore && standby_)) carryOut(number, reader_.length() - kRequestHeader);
  }
}

void Bridge::watchHost() {
  if (!standby_ || !standby_->runIfDue(line_)) return;
  // The host must learn that the chip no longer holds what it wrote.
  inSession_ = false;
  withoutSession_ = kHostWasSilent;
}

void Bridge::greet(uint16_t number, size_t length) {
  const uint8_t *hello = request_ + kRequestHeader;
  inSession_ = length >= kHelloLength && hello[0] == BLITKIT_PROTOCOL_VERSION;
  if (inSession_) clocks_ = {readLittleEndian(hello + 1, 4), readLittleEndian(hello + 5, 4)};
  lastNumber_ = number;
  resultLength_ = 0;
  withoutSession_ = kNoSession;
  if (inSession_ && standby_) standby_->forget();
  uint8_t welcome[10 + kChecksumBytes] = {kWelcome, request_[1], request_[2], BLITKIT_PROTOCOL_VERSION};
  writeLittleEndian(welcome + 4, 2, capacity_);
  writeLittleEndian(welcome + 6, 2, window_);
  writeLittleEndian(welcome + 8, 2, Standby::kCapacity);
  sendPacket(line_, welcome, standby_ ? 10 : 8);
}

void Bridge::carryOut(uint16_t number, size_t length) {
  const bool repeated = inSession_ && number == lastNumber_ && resultLength_ > 0;
  if (!repeated) {
    // After a restart, or a gap in the numbers, there is no telling whether this program has run before.
    inSession_ = inSession_ && number == static_cast<uint16_t>(lastNumber_ + 1);
    lastNumber_ = number;
    lastSpoke_ = board_.microseconds();
    const Result result = inSession_ ? execute(length) : Result{withoutSession_, 0, 0};
    result_[0] = request_[0] | kAnswerBit;
    writeLittleEndian(result_ + 1, 2, number);
    result_[3] = result.status;
    writeLittleEndian(result_ + 4, 2, result.steps);
    resultLength_ = kResultHeader + result.answerLength;
  }
  sendPacket(line_, result_, resultLength_);
  if (inSession_ && standby_) standby_->heard(line_);
}

Result Bridge::execute(size_t length) {
  uint8_t *fields = request_ + kRequestHeader;
  if (request_[0] == kRun) return runProgram(board_, *this, clocks_, fields, length, result_ + kResultHeader, capacity_);
  return {standby_->store(line_, fields, length, clocks_), 0, 0};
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
