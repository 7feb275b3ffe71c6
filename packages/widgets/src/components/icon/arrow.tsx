import type { Mask } from '@blitkit/scene';
import type { ReactNode } from 'react';
import { Icon, type IconProps } from './icon.tsx';

const [WIDTH, HEIGHT] = [9, 5];

function triangle(up: boolean): Mask {
  const coverage = new Uint8Array(WIDTH * HEIGHT).map((_, at) => {
    const [x, y] = [at % WIDTH, Math.floor(at / WIDTH)];
    return Math.abs(x - (HEIGHT - 1)) <= (up ? y : HEIGHT - 1 - y) ? 255 : 0;
  });
  return { width: WIDTH, height: HEIGHT, coverage };
}

const [UP, DOWN] = [triangle(true), triangle(false)];

/** A small triangle, which needs no icon font. */
export function Arrow({ up, ...icon }: { up: boolean } & Omit<IconProps, 'mask'>): ReactNode {
  return <Icon {...icon} mask={up ? UP : DOWN} />;
}
