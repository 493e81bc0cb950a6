'use client';
import { evaluate } from '@gearwright/calc';
import type { Design } from '@gearwright/design';
import { useEffect, useEffectEvent } from 'react';

const rounds = 60;
const budgetMs = 600;

/** Browsers optimise only code that has run often. Without this, the first dozens of edits evaluate three times slower. */
export function useWarmEngine(design: Design): void {
  const evaluateAgain = useEffectEvent(() => void evaluate(design));
  useEffect(() => {
    if (!('requestIdleCallback' in window)) return;
    let [done, spentMs] = [0, 0];
    let waiting = requestIdleCallback(function warm() {
      const start = performance.now();
      evaluateAgain();
      spentMs += performance.now() - start;
      if (++done < rounds && spentMs < budgetMs) waiting = requestIdleCallback(warm);
    });
    return () => cancelIdleCallback(waiting);
  }, []);
}
