import type { ReactNode } from 'react';
import { Icon, type IconProps } from './icon.tsx';
import { maskOf } from './mask-art.ts';

const UP = maskOf('....#.... ...###... ..#####.. .#######. #########');
const DOWN = maskOf('######### .#######. ..#####.. ...###... ....#....');

export const ARROW_WIDTH: number = UP.width;

/** A small triangle, which needs no icon font. */
export function Arrow({ up, ...icon }: { up: boolean } & Omit<IconProps, 'mask'>): ReactNode {
  return <Icon {...icon} mask={up ? UP : DOWN} />;
}
