packages:
  - packages/*
  - apps/*

onlyBuiltDependencies:
  - "@serialport/bindings-cpp"
  - esbuild
  - spi-device
