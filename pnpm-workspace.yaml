packages:
  - fonts
  - packages/*
  - apps/*

onlyBuiltDependencies:
  - "@serialport/bindings-cpp"
  - esbuild
  - spi-device

ignoredBuiltDependencies:
  - "@swc/core"
  - lmdb
  - msgpackr-extract
