// Written out in full, because bundlers find assets by this exact form.

/** The medium and the semibold file of one part of Inter. */
export type InterFiles = () => readonly [URL, URL];

/** Small files that hold the letters of most languages, in the order in which they are searched. */
export const SUBSETS: readonly InterFiles[] = [
  () => [
    new URL('@fontsource/inter/files/inter-latin-500-normal.woff', import.meta.url),
    new URL('@fontsource/inter/files/inter-latin-600-normal.woff', import.meta.url),
  ],
  () => [
    new URL('@fontsource/inter/files/inter-latin-ext-500-normal.woff', import.meta.url),
    new URL('@fontsource/inter/files/inter-latin-ext-600-normal.woff', import.meta.url),
  ],
  () => [
    new URL('@fontsource/inter/files/inter-greek-500-normal.woff', import.meta.url),
    new URL('@fontsource/inter/files/inter-greek-600-normal.woff', import.meta.url),
  ],
  () => [
    new URL('@fontsource/inter/files/inter-cyrillic-500-normal.woff', import.meta.url),
    new URL('@fontsource/inter/files/inter-cyrillic-600-normal.woff', import.meta.url),
  ],
  () => [
    new URL('@fontsource/inter/files/inter-cyrillic-ext-500-normal.woff', import.meta.url),
    new URL('@fontsource/inter/files/inter-cyrillic-ext-600-normal.woff', import.meta.url),
  ],
];

export const VIETNAMESE: InterFiles = () => [
  new URL('@fontsource/inter/files/inter-vietnamese-500-normal.woff', import.meta.url),
  new URL('@fontsource/inter/files/inter-vietnamese-600-normal.woff', import.meta.url),
];

/** All of Inter, for the signs and marks that no subset has. */
export const COMPLETE: InterFiles = () => [
  new URL('inter-ui/web/Inter-Medium.woff2', import.meta.url),
  new URL('inter-ui/web/Inter-SemiBold.woff2', import.meta.url),
];
