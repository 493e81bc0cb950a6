import { Keyboard } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { IconButton } from '@/ui/button';
import { Popover } from '@/ui/popover';
import { useWorkspace } from '@/workspace/context';

export function KeyHelp({ also }: { also: string }): ReactNode {
  const t = useTranslations('views');
  const { readOnly } = useWorkspace();
  return (
    <Popover
      label={t('help.title')}
      trigger={<IconButton icon={Keyboard} label={t('help.title')} className="max-sm:hidden" />}
    >
      <div className="flex max-w-72 flex-col gap-2">
        <p>{t('help.select')}</p>
        {!readOnly && <p>{t('help.move')}</p>}
        <p>{also}</p>
      </div>
    </Popover>
  );
}
