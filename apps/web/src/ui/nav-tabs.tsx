'use client';
import type { Text } from '@gearwright/design';
import clsx from 'clsx';
import Link from 'next/link';
import { usePathname } from 'next/navigation';
import { useLocale } from 'next-intl';
import type { ReactNode } from 'react';
import { tabClass } from './tab-look';

interface NavTabsProps {
  label: string;
  className?: string;
  items: readonly { readonly href: string; readonly label: Text | string }[];
}

/** A narrow screen has no room for all the tabs. */
const bringIntoView = (tab: HTMLElement | null): void => tab?.scrollIntoView({ block: 'nearest', inline: 'nearest' });

/** Links that look like tabs. The one with the longest address that the page lies under is current. */
export function NavTabs({ label, items, className }: NavTabsProps): ReactNode {
  const language = useLocale();
  const path = `${usePathname()}/`;
  const [current] = items
    .filter(({ href }) => path.startsWith(`${href}/`))
    .sort((a, b) => b.href.length - a.href.length);
  return (
    <nav
      aria-label={label}
      className={clsx('flex h-full min-h-9 min-w-0 overflow-x-auto [scrollbar-width:none]', className)}
    >
      {items.map((item) => (
        <Link
          key={item.href}
          href={item.href}
          ref={item === current ? bringIntoView : undefined}
          aria-current={item === current ? 'page' : undefined}
          className={tabClass}
        >
          {typeof item.label === 'string' ? item.label : item.label[language]}
        </Link>
      ))}
    </nav>
  );
}
