// Preloaded into Node, this answers evdev's ioctls for a touch screen with three slots, by the kernel's own headers.
#include <errno.h>
#include <linux/input.h>
#include <stdarg.h>
#include <string.h>
#include <sys/syscall.h>
#include <unistd.h>

extern "C" int ioctl(int descriptor, unsigned long request, ...) {
  va_list rest;
  va_start(rest, request);
  void *answer = va_arg(rest, void *);
  va_end(rest);
  if (_IOC_TYPE(request) != 'E') return syscall(SYS_ioctl, descriptor, request, answer);
  const size_t size = _IOC_SIZE(request);
  input_absinfo *axis = static_cast<input_absinfo *>(answer);
  int *words = static_cast<int *>(answer);
  if (request == EVIOCGABS(ABS_X)) axis->value = 11;
  else if (request == EVIOCGABS(ABS_Y)) axis->value = 12;
  else if (request == EVIOCGABS(ABS_PRESSURE)) axis->value = 13;
  else if (request == EVIOCGABS(ABS_MT_SLOT)) axis->value = 1, axis->maximum = 2;
  else if (request == EVIOCGKEY(size)) static_cast<char *>(answer)[BTN_TOUCH / 8] = 1 << (BTN_TOUCH % 8);
  else if (request == EVIOCGMTSLOTS(size)) {
    const int first = words[0] == ABS_MT_TRACKING_ID ? -1 : words[0] == ABS_MT_POSITION_X ? 100 : 200;
    for (size_t slot = 0; slot < size / 4 - 1; slot++) words[1 + slot] = first + slot;
  } else return errno = EINVAL, -1;
  return 0;
}
