'use client';
import { type ComponentType, lazy } from 'react';
import { loadOnFirstTouch } from '@/ui/on-first-touch';

/** Like React's `lazy`, but fetched as soon as the person starts work. */
export function onDemand<Props extends object>(
  load: () => Promise<{ default: ComponentType<Props> }>,
): ComponentType<Props> {
  return lazy(loadOnFirstTouch(load));
}
