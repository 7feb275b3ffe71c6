// The pixel loops in AssemblyScript with SIMD. src/pixels/kernels.ts says what each does. `npm run kernels` builds them.
export * from './blend';
export * from './compare';
export * from './write';
