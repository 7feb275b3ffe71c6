// An Arduino Due for the real sketch to run on: one of its ports is a pty, and its SPI pins lead to the emulator.
// Usage: due LINK native|programming DEAF_MS. Faults are ordered on standard input, one a line; see due.ts.
#include <fcntl.h>
#include <poll.h>
#include <stdio.h>
#include <string.h>

#include <deque>
#include <string>

#include "../wire.h"
#include "SPI.h"

Stream Serial, SerialUSB;
SPIClass SPI;
UsbController usbController = {{0, 0, 0, UOTGHS_DEVEPTISR_TXINI}};

namespace {

const size_t kUartBuffer = 64;
const uint32_t kChipSelect = 4;

// Counts bytes down to the one that it strikes.
struct Trap {
  long left = -1;
  bool strikes() { return left >= 0 && left-- == 0; }
};

const char *linkPath;
Stream *wired;
int pty = -1;
std::deque<uint8_t> received;
Trap dropIn, damageIn, dropOut, damageOut, stall, unplugIn, restartIn;
unsigned long overflowed = 0, struck = 0, bytesIn = 0, results = 0;
bool restartDue = false;

// Time passes only as the sketch spends it, or by the order `idle`. It starts just short of wrapping around.
uint32_t now = 0xffff0000u, lastTransactionAt = now, spiHertz = 0;
bool selected = false, answered = false;
std::vector<uint8_t> transaction;

bool strikes(Trap &trap) { return trap.strikes() && ++struck; }

void plug() {
  if (pty >= 0) return;
  pty = posix_openpt(O_RDWR | O_NOCTTY | O_NONBLOCK);
  if (pty < 0 || grantpt(pty) || unlockpt(pty) || symlink(ptsname(pty), linkPath)) exit(1);
  // A pty reports a hang-up, which tells that the host has not opened it, only once it has been opened before.
  close(open(ptsname(pty), O_RDWR | O_NOCTTY));
  restartDue = true;
}

void unplug() {
  if (pty < 0) return;
  unlink(linkPath);
  close(pty);
  pty = -1;
  received.clear();
}

// Everything that the host has sent arrives at once, which is the worst case for a UART with no flow control.
void receive() {
  uint8_t bytes[4096];
  const ssize_t count = pty < 0 ? 0 : read(pty, bytes, sizeof bytes);
  for (ssize_t i = 0; i < count; i++) {
    bytesIn++;
    if (strikes(unplugIn)) return unplug();
    if (strikes(restartIn)) restartDue = true;
    if (strikes(dropIn)) continue;
    if (strikes(damageIn)) bytes[i] ^= 1 << (bytesIn % 8);
    if (wired == &Serial && received.size() >= kUartBuffer) overflowed++;
    else received.push_back(bytes[i]);
  }
}

void send(const std::vector<uint8_t> &bytes) {
  for (size_t at = 0; pty >= 0 && at < bytes.size();) {
    const ssize_t put = write(pty, &bytes[at], bytes.size() - at);
    pollfd waiting = {pty, POLLOUT, 0};
    if (put > 0) at += put;
    else if (errno != EAGAIN || poll(&waiting, 1, 1000) < 1 || waiting.revents & POLLHUP) return;
  }
}

void obey(const std::string &line) {
  char order[32] = "";
  long count = 0;
  sscanf(line.c_str(), "%31s %ld", order, &count);
  const struct {
    const char *name;
    Trap &trap;
  } traps[] = {{"dropIn", dropIn}, {"damageIn", damageIn}, {"dropOut", dropOut},    {"damageOut", damageOut},
               {"stall", stall},   {"unplugIn", unplugIn}, {"restartIn", restartIn}};
  for (const auto &one : traps)
    if (!strcmp(order, one.name)) one.trap.left = count;
  if (!strcmp(order, "plug")) plug();
  if (!strcmp(order, "unplug")) unplug();
  if (!strcmp(order, "stopReading")) UOTGHS->UOTGHS_DEVEPTISR[CDC_TX] = 0;
  if (!strcmp(order, "idle")) now += count * 1000, loop();
  printf("{\"overflowed\":%lu,\"struck\":%lu,\"bytesIn\":%lu,\"results\":%lu}\n", overflowed, struck, bytesIn, results);
  fflush(stdout);
}

// The boot loader swallows what is sent meanwhile, and leaves junk on the line.
void restart(int deafMilliseconds) {
  usleep(deafMilliseconds * 1000);
  for (uint8_t ignored[4096]; deafMilliseconds > 0 && read(pty, ignored, sizeof ignored) > 0;) continue;
  if (deafMilliseconds > 0) send({0xf8, 0x00, 'b', 'o', 'o', 't', '\r', '\n', 0x00, 0x03, 0x82, 0xfe});
  restartDue = false;
  setup();
}

void flushTransaction(bool wantsAnswer) {
  wire::transact(transaction, spiHertz, now - lastTransactionAt, wantsAnswer);
  lastTransactionAt = now += transaction.size() * 8000000ull / spiHertz;
}

}  // namespace

void pinMode(uint32_t, uint32_t) {}
uint32_t micros() { return now; }
void delayMicroseconds(uint32_t length) { now += length; }

void digitalWrite(uint32_t pin, uint32_t level) {
  if (pin != kChipSelect) return;
  if (selected && level == HIGH && !answered) flushTransaction(false);
  selected = level == LOW;
  answered = false;
  transaction.clear();
}

void SPIClass::beginTransaction(SPISettings settings) { spiHertz = settings.hertz; }

// The emulator takes whole transactions, so a read's data must be clocked in one call, as the sketch does.
void SPIClass::transfer(void *buffer, size_t length) {
  uint8_t *bytes = static_cast<uint8_t *>(buffer);
  if (!selected || answered) abort();
  transaction.insert(transaction.end(), bytes, bytes + length);
  answered = transaction.size() > 5 && transaction[0] == 0xc0;
  if (answered) flushTransaction(true);
  for (size_t i = 0; i < length; i++) bytes[i] = answered ? transaction[transaction.size() - length + i] : 0xff;
}

int Stream::read() {
  if (this != wired) return -1;
  if (received.empty()) receive();
  if (received.empty() || restartDue) return -1;
  if (strikes(stall)) {
    usleep(20000);
    receive();
  }
  const uint8_t byte = received.front();
  received.pop_front();
  return byte;
}

size_t Stream::write(const uint8_t *bytes, size_t length) {
  // The real core would wait for ever.
  if (this == &SerialUSB && !UOTGHS->UOTGHS_DEVEPTISR[CDC_TX]) abort();
  std::vector<uint8_t> out;
  if (length > 2 && bytes[0] == 0 && bytes[2] == 0x82) {
    // On a busy machine the host may ask for a result again.
    static std::vector<uint8_t> last;
    const std::vector<uint8_t> result(bytes, bytes + length);
    results += result != last;
    last = result;
  }
  for (size_t i = 0; i < length; i++)
    if (!strikes(dropOut)) out.push_back(bytes[i] ^ (strikes(damageOut) ? 1 << (bytesIn % 8) : 0));
  if (this == wired) send(out);
  return length;
}

int main(int, char **arguments) {
  linkPath = arguments[1];
  wired = strcmp(arguments[2], "native") ? &Serial : &SerialUSB;
  const int deafMilliseconds = atoi(arguments[3]);
  plug();
  std::string line;
  for (bool hostAway = true;;) {
    pollfd waiting[] = {{0, POLLIN, 0}, {pty, POLLIN, 0}};
    poll(waiting, 2, hostAway || !received.empty() ? 0 : 100);
    for (char byte; waiting[0].revents; line += byte) {
      if (read(0, &byte, 1) != 1) return unplug(), 0;
      if (byte != '\n') continue;
      obey(line);
      line.clear();
      break;
    }
    if (waiting[0].revents) continue;
    const bool wasAway = hostAway;
    hostAway = pty < 0 || waiting[1].revents & POLLHUP;
    if (hostAway) {
      usleep(1000);
      continue;
    }
    if (wasAway && wired == &Serial) restart(deafMilliseconds);
    if (restartDue) restart(0);
    loop();
  }
}
