import Link from 'next/link';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { NavTabs } from '@/ui/nav-tabs';
import { headerSlots } from './header-slots';
import { Logo } from './logo';
import { navigation } from './navigation';
import { Preferences } from './preferences';
import type { Theme } from './theme';

export function AppHeader({ theme }: { theme: Theme }): ReactNode {
  const t = useTranslations('common');
  return (
    <header className="flex h-10 shrink-0 items-center gap-1 border-b bg-surface px-2 sm:gap-5 sm:px-3 print:hidden">
      <a href="#main" className="sr-only bg-raised focus:not-sr-only">
        {t('skipToContent')}
      </a>
      <Link
        href="/"
        className="flex shrink-0 items-center gap-2 text-base font-semibold tracking-tight max-[27rem]:hidden"
      >
        <Logo />
        <span className="max-sm:sr-only">Gearwright</span>
      </Link>
      <NavTabs label={t('mainNavigation')} items={navigation} className="max-sm:text-xs" />
      <div className="ml-auto flex shrink-0 items-center sm:gap-1">
        <Preferences initialTheme={theme} />
        {headerSlots.map((Slot, index) => (
          <Slot key={index} />
        ))}
      </div>
    </header>
  );
}
