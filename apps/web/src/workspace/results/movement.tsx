'use client';
import { unbounded } from '@gearwright/calc';
import clsx from 'clsx';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useWords } from '@/i18n/use-words';
import { differs } from '../checks/agreement';

interface MovementProps {
  before: number | null | undefined;
  after: number | null;
  unit: string;
  /** For a check: which way is better. */
  bound?: 'min' | 'max';
}

/** How far the latest edit moved a figure. */
export function Movement({ before, after, unit, bound }: MovementProps): ReactNode {
  const t = useTranslations('workspace.results');
  const words = useWords();
  if (before == null || after === null || !differs(before, after)) return null;
  const rose = after > before;
  const percent = Math.abs((after - before) / before) * 100;
  let amount = percent < 0.1 ? `<${words.quantity(0.1, '%')}` : words.quantity(percent, '%', 2);
  if (percent >= 900) amount = percent < 1e5 && after / before > 0 ? `×${words.number(after / before, 2)}` : '';
  if (before === unbounded) amount = '';
  return (
    <span
      title={t('was', { value: words.quantity(before, unit) })}
      className={clsx(
        'figures text-xs',
        !bound ? 'text-accent' : rose === (bound === 'min') ? 'text-pass' : 'text-fail',
      )}
    >
      <span className="text-[8px]">{rose ? '▲' : '▼'}</span> {amount}
    </span>
  );
}
