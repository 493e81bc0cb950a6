'use client';
import clsx from 'clsx';
import { Tabs as Radix } from 'radix-ui';
import type { ReactNode } from 'react';
import { tabClass } from './tab-look';

interface TabsProps<Id extends string> {
  label: string;
  tabs: readonly { readonly id: Id; readonly label: ReactNode }[];
  value: Id;
  onChange(id: Id): void;
  /** At the right end of the row of tabs. */
  aside?: ReactNode;
  className?: string;
  /** The content of the chosen tab. */
  children: ReactNode;
}

export function Tabs<Id extends string>(props: TabsProps<Id>): ReactNode {
  const { label, tabs, value, onChange, aside, className, children } = props;
  return (
    <Radix.Root
      value={value}
      onValueChange={(id) => onChange(id as Id)}
      className={clsx('flex min-h-0 min-w-0 flex-col', className)}
    >
      <div className="flex shrink-0 items-center gap-2 border-b px-1 max-sm:items-end">
        <Radix.List
          aria-label={label}
          className="flex min-w-0 flex-1 overflow-x-auto [scrollbar-width:none] *:h-8.75 max-sm:flex-wrap"
        >
          {tabs.map((tab) => (
            <Radix.Trigger key={tab.id} value={tab.id} className={tabClass}>
              {tab.label}
            </Radix.Trigger>
          ))}
        </Radix.List>
        {aside && <div className="flex h-8.75 shrink-0 items-center gap-2">{aside}</div>}
      </div>
      <Radix.Content value={value} className="relative flex min-h-0 flex-1 flex-col overflow-auto -outline-offset-2">
        {children}
      </Radix.Content>
    </Radix.Root>
  );
}
