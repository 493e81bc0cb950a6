'use client';
import { type Check, type CheckStatus } from '@gearwright/calc';
import { type Design, removeWithParts } from '@gearwright/design';
import { ListChecks } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { type KeyboardEvent, type ReactNode, useCallback, useMemo, useState } from 'react';
import { useWords } from '@/i18n/use-words';
import { Button } from '@/ui/button';
import { matches } from '@/ui/matches';
import { SearchInput } from '@/ui/search-input';
import { EmptyState } from '@/ui/states';
import { StatusMark } from '@/ui/status';
import { useWorkspace } from '../context';
import { fullName } from '../elements/naming';
import { overriddenElements } from '../elements/relations';
import { useBaseline } from '../state/baseline';
import { useScreen } from '../state/screen';
import { differs } from './agreement';
import { CheckRow } from './check-row';
import { byUrgency } from './urgency';

const scopes = ['all', 'selected', 'moved'] as const;
const statuses: readonly CheckStatus[] = ['fail', 'not-evaluated', 'warn', 'pass'];
/** More come as the end nears the window: rows out of sight would slow every edit. */
const pageSize = 10;

function withParts(design: Design, id: string | null): Set<string> {
  return new Set(removeWithParts(design, id ?? '').flatMap((edit) => (edit.op === 'remove' ? [edit.id] : [])));
}

function stepThroughRows(event: KeyboardEvent): void {
  const row = (event.target as HTMLElement).closest('li');
  const next = { ArrowDown: row?.nextElementSibling, ArrowUp: row?.previousElementSibling }[event.key];
  if (!next) return;
  event.preventDefault();
  next.querySelector('button')?.focus();
}

export function CheckList(): ReactNode {
  const t = useTranslations('workspace.checks');
  const words = useWords();
  const { design, evaluation, selection } = useWorkspace();
  const baseline = useBaseline();
  const { check: openCheck } = useScreen();
  const [scope, setScope] = useState<(typeof scopes)[number]>('all');
  const [query, setQuery] = useState('');
  const [limit, setLimit] = useState(pageSize);

  const before = useMemo(() => new Map(baseline?.checks.map(({ id, value }) => [id, value])), [baseline]);
  const sorted = useMemo(() => evaluation.checks.toSorted(byUrgency), [evaluation]);
  const partOf = (check: Check): string => fullName(design, check.element, words.language);
  const selected = scope === 'selected' ? withParts(design, selection) : null;
  const hasMoved = ({ id, value }: Check): boolean => baseline !== null && differs(before.get(id), value);
  const shown = sorted
    .filter((check) => (selected ? selected.has(check.element) : scope === 'all' || hasMoved(check)))
    .filter((check) => query === '' || matches(query, `${partOf(check)} ${words.text(check.label)}`));
  const moved = sorted.filter(hasMoved).length;
  const overridden = overriddenElements(design);

  const growWhenSeen = useCallback(
    (end: HTMLDivElement) => {
      const root = end.parentElement;
      const grow: IntersectionObserverCallback = (entries) => {
        if (entries.some(({ isIntersecting }) => isIntersecting)) setLimit(limit + pageSize);
      };
      const observer = new IntersectionObserver(grow, { root, rootMargin: '56px' });
      observer.observe(end);
      return () => observer.disconnect();
    },
    [limit],
  );

  return (
    <section aria-label={t('title')} className="@container flex min-h-0 flex-1 flex-col">
      <div className="flex min-h-9 shrink-0 flex-wrap items-center gap-x-3 gap-y-1 border-b px-3 py-1">
        <h2 className="font-semibold">{t('title')}</h2>
        <div data-testid="check-counts" className="mr-auto flex gap-2.5 @max-md:mr-0">
          {statuses.map((status) => {
            const count = sorted.filter((check) => check.status === status).length;
            return (
              count > 0 && (
                <span key={status} className="figures flex items-center gap-1 font-medium">
                  <StatusMark status={status} compact /> {count}
                </span>
              )
            );
          })}
        </div>
        <div role="group" aria-label={t('scope')} className="flex @max-md:order-1 @max-md:w-full @max-md:*:flex-1">
          {scopes.map((option) => (
            <Button
              key={option}
              size="sm"
              variant="ghost"
              aria-pressed={option === scope}
              onClick={() => setScope(option)}
            >
              {t(`scopes.${option}`)}
              {option === 'moved' && moved > 0 && <span className="figures text-xs">{moved}</span>}
            </Button>
          ))}
        </div>
        <SearchInput
          label={t('filter')}
          value={query}
          onChange={setQuery}
          className="w-36 @max-md:w-auto @max-md:min-w-24 @max-md:flex-1 @max-md:basis-24"
        />
      </div>
      {shown.length === 0 ? (
        <div className="flex min-h-0 flex-1 overflow-auto">
          <EmptyState icon={ListChecks} title={t(`none.${query ? 'matching' : scope}`)} />
        </div>
      ) : (
        <div
          onScroll={({ currentTarget }) => currentTarget.scrollTop === 0 && setLimit(pageSize)}
          className="relative min-h-0 flex-1 overflow-auto [overflow-anchor:none]"
        >
          <ul onKeyDown={stepThroughRows}>
            {shown.slice(0, limit).map((check) => (
              <CheckRow
                key={check.id}
                check={check}
                part={partOf(check)}
                before={hasMoved(check) ? before.get(check.id) : undefined}
                open={check.id === openCheck}
                overridden={check.case !== undefined && overridden.has(check.element)}
              />
            ))}
          </ul>
          {shown.length > limit && (
            <div ref={growWhenSeen} className="p-1">
              <Button variant="ghost" size="sm" onClick={() => setLimit(shown.length)}>
                {t('more', { count: shown.length - limit })}
              </Button>
            </div>
          )}
        </div>
      )}
    </section>
  );
}
