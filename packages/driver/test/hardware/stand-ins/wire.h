// Hands SPI transactions to the emulator in the test process, over descriptor 3. See wire.ts.
#pragma once

#include <errno.h>
#include <stdint.h>
#include <stdlib.h>
#include <unistd.h>

#include <vector>

namespace wire {

const int kDescriptor = 3;

inline void readAll(uint8_t *bytes, size_t length) {
  while (length > 0) {
    const ssize_t got = read(kDescriptor, bytes, length);
    if (got <= 0 && errno != EINTR) _exit(0);
    if (got > 0) bytes += got, length -= got;
  }
}

// Overwrites the bytes with the answer, if one is wanted. False if the emulator refused the transaction.
inline bool transact(std::vector<uint8_t> &bytes, uint32_t hertz, uint32_t idleMicros, bool wantsAnswer) {
  const uint32_t header[] = {static_cast<uint32_t>(bytes.size()), hertz, idleMicros, wantsAnswer};
  std::vector<uint8_t> message(reinterpret_cast<const uint8_t *>(header), reinterpret_cast<const uint8_t *>(header + 4));
  message.insert(message.end(), bytes.begin(), bytes.end());
  for (size_t at = 0; at < message.size();) {
    const ssize_t put = write(kDescriptor, message.data() + at, message.size() - at);
    if (put < 0 && errno != EINTR) _exit(0);
    if (put > 0) at += put;
  }
  if (!wantsAnswer) return true;
  uint8_t accepted;
  readAll(&accepted, 1);
  readAll(bytes.data(), bytes.size());
  return accepted;
}

}  // namespace wire
