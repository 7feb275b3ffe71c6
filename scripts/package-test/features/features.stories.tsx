import type { Meta, StoryObj } from 'blitkit/widgets';
import { Features, options } from './screen.tsx';

const meta: Meta = { title: 'Features', component: Features, parameters: { layout: 'fullscreen', options } };
export default meta;

export const All: StoryObj = {};
