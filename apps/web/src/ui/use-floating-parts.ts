'use client';
import { useEffect, useEffectEvent, useState } from 'react';
import { loadOnFirstTouch } from './on-first-touch';
import type * as Parts from './floating-parts';

export type FloatingParts = typeof Parts;

const load = loadOnFirstTouch(() => import('./floating-parts'));

/** The code behind menus and popovers, from when one is first `wanted`. Until then its button is a plain one. */
export function useFloatingParts(wanted: boolean, onFailure: () => void): FloatingParts | null {
  const [parts, setParts] = useState<FloatingParts | null>(null);
  const fail = useEffectEvent(onFailure);
  useEffect(() => {
    if (wanted) load().then(setParts, () => fail());
  }, [wanted]);
  return parts;
}
