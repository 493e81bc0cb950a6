'use client';
import type { Check } from '@gearwright/calc';
import clsx from 'clsx';
import { memo, type ReactNode } from 'react';
import { useWords, type Words } from '@/i18n/use-words';
import { OverrideMark } from '@/ui/override-mark';
import { StatusMark, UtilisationBar } from '@/ui/status';
import { useWorkspaceActions } from '../context';
import { Markers } from '../elements/marks';
import { Movement } from '../results/movement';

/** With as many digits as it takes to tell a value that misses its limit from the limit. */
export function checkFigures(
  { value, limit, unit, bound, status }: Check,
  words: Words,
): { value: string; limit: string } | null {
  if (value === null || limit === null) return null;
  const digits =
    [3, 4, 5, 6].find((count) => status === 'pass' || words.number(value, count) !== words.number(limit, count)) ?? 9;
  return {
    value: words.quantity(value, unit, digits),
    limit: `${bound === 'min' ? '≥' : '≤'}\u00a0${words.number(limit, digits)}`,
  };
}

interface CheckRowProps {
  check: Check;
  part: string;
  before?: number | null;
  open: boolean;
  /** It depends on the load, and some factor of its element is overridden. */
  overridden: boolean;
}

function Row({ check, part, before, open, overridden }: CheckRowProps): ReactNode {
  const words = useWords();
  const { reveal } = useWorkspaceActions();
  const { id, element, field, status, message, limitOverride } = check;
  const figures = checkFigures(check, words);
  const label = words.text(check.label);
  return (
    <li
      data-check={id}
      data-status={status}
      className={clsx(
        'group flex items-center border-b border-line/60 pr-2',
        open ? 'bg-accent-soft' : 'hover:bg-sunken',
      )}
    >
      <button
        type="button"
        aria-expanded={field ? undefined : open}
        onClick={() => reveal(field ? { element, field } : { element, check: id })}
        className="grid min-h-7 min-w-0 flex-1 grid-cols-[1rem_minmax(0,1fr)_auto] items-center gap-x-2 py-0.5 pl-3 text-left -outline-offset-2 @2xl:grid-cols-[1rem_22%_minmax(0,1fr)_auto]"
      >
        <StatusMark status={status} compact />
        <span className="wrap-anywhere text-muted @max-2xl:col-span-2 @max-2xl:text-xs">{part}</span>
        <span className={clsx('flex min-w-0 items-center gap-1.5 @max-2xl:col-start-2', !figures && 'col-span-2')}>
          <span>
            {check.kind !== 'input' && label}
            {!figures && message && (
              <span className={clsx(check.kind !== 'input' && 'ml-2 text-muted')}>{words.text(message)}</span>
            )}
          </span>
          {(limitOverride || overridden) && <OverrideMark reason={limitOverride?.reason} />}
        </span>
        {figures && (
          <span className="flex items-center justify-end gap-x-2 @max-md:max-w-40 @max-md:flex-wrap">
            <Movement before={before} after={check.value} unit={check.unit} bound={check.bound} />
            <span className="figures text-right font-medium @md:min-w-18">{figures.value}</span>
            <span className={clsx('figures text-xs @md:w-15', limitOverride ? 'text-override' : 'text-muted')}>
              {figures.limit}
            </span>
            <UtilisationBar utilisation={check.utilisation} status={status} />
          </span>
        )}
      </button>
      <span className="flex min-w-6 justify-end">
        <Markers element={element} check={id} />
      </span>
    </li>
  );
}

// Every evaluation makes new records, though an edit leaves most of them as they were.
export const CheckRow = memo(Row, (a, b) => JSON.stringify(a) === JSON.stringify(b));
