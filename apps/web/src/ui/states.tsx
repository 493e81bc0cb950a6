import { CircleAlert, Cog, Inbox, type LucideIcon } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Button } from './button';

interface EmptyStateProps {
  title: string;
  icon?: LucideIcon;
  action?: ReactNode;
  children?: ReactNode;
}

export function EmptyState({ title, icon: Icon = Inbox, action, children }: EmptyStateProps): ReactNode {
  return (
    <div className="m-auto flex max-w-sm flex-col items-center gap-2 px-4 py-8 text-center">
      <span className="mb-1 flex size-11 items-center justify-center rounded-full border border-dashed border-line-strong text-muted">
        <Icon className="size-5" />
      </span>
      <p className="text-base font-semibold">{title}</p>
      {children && <div className="text-balance text-muted">{children}</div>}
      {action && <div className="mt-2 flex flex-wrap justify-center gap-2">{action}</div>}
    </div>
  );
}

export function LoadingState(): ReactNode {
  const t = useTranslations('common');
  return (
    <div role="status" className="m-auto flex items-center justify-center gap-2 p-8 text-muted">
      <Cog className="size-5 animate-[spin_3s_linear_infinite]" />
      {t('loading')}
    </div>
  );
}

export function ErrorState({ message, onRetry }: { message?: ReactNode; onRetry?(): void }): ReactNode {
  const t = useTranslations('common');
  return (
    <div role="alert" className="m-auto">
      <EmptyState
        icon={CircleAlert}
        title={t('failed')}
        action={onRetry && <Button onClick={() => onRetry()}>{t('retry')}</Button>}
      >
        {message}
      </EmptyState>
    </div>
  );
}
