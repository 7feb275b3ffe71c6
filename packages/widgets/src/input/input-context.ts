import { type Context, createContext } from 'react';
import { useAppContext } from '../runtime/runtime.ts';
import type { InputRouter } from './input-router.ts';

export const InputContext: Context<InputRouter | undefined> = createContext<InputRouter | undefined>(undefined);

export function useInputRouter(): InputRouter {
  return useAppContext(InputContext);
}
