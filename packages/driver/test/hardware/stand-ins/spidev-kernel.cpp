// Preloaded into Node, this plays the kernel's spidev driver for the real spi-device addon. Every /dev/spidev* path
// is answered here, so no real device is touched: 9.0 works, 9.1 is forbidden, and the rest are absent.
#include <fcntl.h>
#include <linux/spi/spidev.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>
#include <sys/syscall.h>
#include <time.h>

#include "wire.h"

namespace {

const uint32_t kArm64Alignment = 128;
int device = -1;
uint8_t mode = SPI_MODE_3;
uint64_t lastMicros = 0;

int fail(int code) {
  errno = code;
  return -1;
}

uint32_t idleMicros() {
  timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  const uint64_t now = time.tv_sec * 1000000ull + time.tv_nsec / 1000;
  const uint64_t idle = lastMicros ? now - lastMicros : 0;
  lastMicros = now;
  return idle;
}

int openFile(const char *path, int flags, int permissions) {
  if (!strcmp(path, "/sys/module/spidev/parameters/bufsiz")) path = getenv("SPIDEV_BUFSIZ_FILE");
  if (strncmp(path, "/dev/spidev", 11)) return syscall(SYS_openat, AT_FDCWD, path, flags, permissions);
  if (strcmp(path, "/dev/spidev9.0")) return fail(strcmp(path, "/dev/spidev9.1") ? ENOENT : EACCES);
  return device = dup(wire::kDescriptor);
}

int runMessage(spi_ioc_transfer *transfers, size_t count) {
  const uint32_t bufsiz = atoi(getenv("SPIDEV_BUFSIZ"));
  uint32_t total = 0, sending = 0, receiving = 0;
  for (size_t i = 0; i < count; i++) {
    const uint32_t counted = (transfers[i].len + kArm64Alignment - 1) / kArm64Alignment * kArm64Alignment;
    if (transfers[i].tx_buf) sending += counted;
    if (transfers[i].rx_buf) receiving += counted;
    total += transfers[i].len;
  }
  if (sending > bufsiz || receiving > bufsiz) return fail(EMSGSIZE);
  if (count == 0) return 0;
  // The real driver would go along with these, and the chip would be lost.
  if (mode != SPI_MODE_0 || transfers[count - 1].cs_change) return fail(EPROTO);
  dprintf(4, "%zu\n", count);
  for (size_t first = 0, last = 0; first < count; first = ++last) {
    while (last < count - 1 && !transfers[last].cs_change) last++;
    std::vector<uint8_t> bytes;
    for (size_t i = first; i <= last; i++) {
      const uint8_t *sent = reinterpret_cast<const uint8_t *>(transfers[i].tx_buf);
      for (uint32_t at = 0; at < transfers[i].len; at++) bytes.push_back(sent ? sent[at] : 0);
    }
    if (!wire::transact(bytes, transfers[first].speed_hz, idleMicros(), true)) return fail(EIO);
    for (size_t i = first, at = 0; i <= last; at += transfers[i++].len)
      if (transfers[i].rx_buf) memcpy(reinterpret_cast<void *>(transfers[i].rx_buf), &bytes[at], transfers[i].len);
  }
  return total;
}

}  // namespace

#define STAND_IN_FOR(name)                                                                      \
  extern "C" int name(const char *path, int flags, ...) {                                       \
    va_list rest;                                                                               \
    va_start(rest, flags);                                                                      \
    const int permissions = va_arg(rest, int);                                                  \
    va_end(rest);                                                                               \
    return openFile(path, flags, permissions);                                                  \
  }
STAND_IN_FOR(open)
STAND_IN_FOR(open64)

extern "C" int close(int descriptor) {
  if (descriptor == device) device = -1;
  return syscall(SYS_close, descriptor);
}

extern "C" int ioctl(int descriptor, unsigned long request, ...) {
  va_list rest;
  va_start(rest, request);
  void *argument = va_arg(rest, void *);
  va_end(rest);
  if (descriptor != device) return syscall(SYS_ioctl, descriptor, request, argument);
  // With more than 511 transfers the size field is 0: the kernel sends nothing, and the addon reports EINVAL.
  if (_IOC_NR(request) == 0)
    return runMessage(static_cast<spi_ioc_transfer *>(argument), _IOC_SIZE(request) / sizeof(spi_ioc_transfer));
  if (request == SPI_IOC_RD_MODE) *static_cast<uint8_t *>(argument) = mode;
  if (request == SPI_IOC_WR_MODE) mode = *static_cast<uint8_t *>(argument);
  return 0;
}
