// Builds the scene's SIMD pixel loops from packages/scene/assembly.
import { compileKernels } from './compile-kernels.ts';

await compileKernels();
