/** What an SVG file may need. The drawings page lists them. */
export const SVG_LIMITS = {
  megabytes: 8,
  elements: 50_000,
  depth: 100,
  /** Elements and segments of paths, counting each copy that `use`, markers and the like make. */
  pieces: 500_000,
  /** Style rules times elements. */
  ruleTests: 20_000_000,
  /** All embedded images together. */
  imagePixels: 2 ** 24,
  filterSteps: 100,
  shownPixels: 2 ** 22,
  /** The pixels of the temporary pictures that opacity, clips, masks and filters hold at once. */
  heldPixels: 2 ** 24,
  /** Pixels painted and edges scanned for one look of the whole drawing. */
  work: 300_000_000,
} as const;
