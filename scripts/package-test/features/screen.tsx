// Uses each part of the package that reads a file of its own, or loads code late.
import { arabic } from 'blitkit/locales';
import { Icon, Image, Label, loadImage, loadSvg, QrCode, Row, type RunOptions, Svg, SvgPart } from 'blitkit/widgets';
import type { ReactElement } from 'react';

const drawing = await loadSvg(new URL('./tank.svg', import.meta.url));
const jpeg = await loadImage(new URL('./photo.jpg', import.meta.url));
const webp = await loadImage(new URL('./dot.webp', import.meta.url));

export const options: RunOptions = {
  locale: arabic,
  fallbackFonts: [
    new URL('@fontsource/noto-sans-arabic/files/noto-sans-arabic-arabic-500-normal.woff2', import.meta.url),
  ],
};

export function Features(): ReactElement {
  return (
    <>
      <Label>{arabic.words?.cancel} CO₂ ≤ 5</Label>
      <Row gap={8} alignItems="center">
        <Svg src={drawing}>
          <SvgPart id="liquid" color="#0000ff" />
        </Svg>
        <Image src={jpeg} />
        <Image src={webp} />
        <Icon name="pump" />
        <QrCode value="blitkit" />
      </Row>
    </>
  );
}
