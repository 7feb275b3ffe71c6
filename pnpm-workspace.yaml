packages:
  - fonts
  - packages/*
  - apps/*

onlyBuiltDependencies:
  - "@serialport/bindings-cpp"
  - esbuild
  - spi-device

ignoredBuiltDependencies:
  - koffi
  - lmdb
  - msgpackr-extract

# dependency-cruiser reads source through the compiler's JavaScript API, which TypeScript 7 lacks.
packageExtensions:
  dependency-cruiser:
    dependencies:
      typescript: ^5.9.0
