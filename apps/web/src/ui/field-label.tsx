import type { Field, Language } from '@gearwright/design';
import type { MouseEvent, ReactNode } from 'react';
import { useWords } from '@/i18n/use-words';
import { MathSymbol } from './symbol';

function focusControl({ currentTarget }: MouseEvent): void {
  const control = currentTarget.closest('.group')?.querySelector<HTMLElement>('input, select');
  control?.focus();
  if (control?.matches('[aria-label][type=checkbox]')) control.click();
}

/** Starts a row with the class `group`, whose controls carry their own accessible names. */
export function FieldLabel({ field, children }: { field: Field; children?: ReactNode }): ReactNode {
  const words = useWords();
  return (
    <div className="flex min-w-0 items-center gap-1">
      <span onClick={focusControl} className="min-w-0 flex-1 py-0.5 text-xs leading-3.5">
        {words.text(field.label)}
      </span>
      {children}
      {field.type === 'number' && field.symbol && <MathSymbol symbol={field.symbol} className="text-muted" />}
    </div>
  );
}

/** Longer options would be cut off beside their label. */
const longestOptionBeside = 22;
const row = 'group grid items-center gap-x-2 py-0.5';

export function fieldRowClass(field: Field, language: Language): string {
  const longOptions =
    field.type === 'choice' &&
    Object.values(field.options).some((option) => option[language].length > longestOptionBeside);
  if (longOptions || field.type === 'numbers' || (field.type === 'text' && field.maxLength > 200))
    return `${row} grid-cols-1 gap-y-0.5 pt-1`;
  if (field.type === 'flag') return `${row} grid-cols-[1fr_auto]`;
  return `${row} ${field.type === 'number' ? 'grid-cols-[1fr_7.5rem]' : 'grid-cols-[1fr_12rem]'}`;
}

/** For a label and two controls: pinion and wheel. There is no room to keep a place for an absent unit. */
export const pairRowClass =
  'group grid grid-flow-dense grid-cols-[minmax(0,1fr)_6rem_6rem] items-center gap-x-1.5 py-0.5 [&_input:last-child]:pr-2!';
