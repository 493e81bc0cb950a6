'use client';
import type { CheckStatus } from '@gearwright/calc';
import type { Kind } from '@gearwright/design';
import clsx from 'clsx';
import { ChevronRight, StickyNote } from 'lucide-react';
import { memo, type ReactNode } from 'react';
import { OverrideMark } from '@/ui/override-mark';
import { StatusMark } from '@/ui/status';
import { KindIcon } from '../elements/kind-icon';
import { Markers, PeersHere } from '../elements/marks';

interface TreeRowProps {
  id: string;
  kind: Kind;
  name: string;
  summary: string;
  level: number;
  status?: CheckStatus;
  /** Undefined if it has no parts. */
  expanded?: boolean;
  selected: boolean;
  tabStop: boolean;
  noted: boolean;
  overridden: boolean;
  onChoose(id: string): void;
  onExpand(id: string, expanded: boolean): void;
}

/** Letters that fit at the usual size. */
const longName = 24;

export const TreeRow = memo(function TreeRow(props: TreeRowProps): ReactNode {
  const { id, kind, name, summary, level, status, expanded, selected, tabStop, noted, overridden, onChoose, onExpand } =
    props;
  return (
    <div
      role="treeitem"
      data-element={id}
      aria-level={level}
      aria-selected={selected}
      aria-expanded={expanded}
      tabIndex={tabStop ? 0 : -1}
      onClick={() => {
        if (kind === 'shaft' && expanded === false) onExpand(id, true);
        onChoose(id);
      }}
      style={{ paddingLeft: (level - 1) * 12 }}
      className="group flex h-6.5 cursor-pointer items-center gap-1.5 rounded pr-1.5 hover:bg-sunken aria-selected:bg-accent-soft max-lg:h-9"
    >
      <span
        onClick={(event) => {
          if (expanded === undefined) return;
          event.stopPropagation();
          onExpand(id, !expanded);
        }}
        className="-mr-1.5 flex h-full w-4 shrink-0 items-center justify-center text-muted max-lg:w-8"
      >
        {expanded !== undefined && <ChevronRight className={clsx('size-3', expanded && 'rotate-90')} />}
      </span>
      <KindIcon kind={kind} />
      {/* The name comes first: what does not fit beside it wraps out of sight. */}
      <span
        title={`${name} ${summary}`.trim()}
        className="flex h-5 min-w-0 flex-1 flex-wrap items-center gap-x-1.5 overflow-hidden"
      >
        <span
          className={clsx(
            'truncate leading-5',
            selected && 'font-medium',
            name.length > longName && 'text-xs tracking-tight',
          )}
        >
          {name}
        </span>
        {noted && <StickyNote className="size-3 text-muted" />}
        {summary && <span className="figures ml-auto text-xs leading-5 text-muted">{summary}</span>}
      </span>
      <PeersHere element={id} />
      <Markers element={id} />
      {overridden && <OverrideMark />}
      <span className="flex w-3.5 shrink-0 [&_svg]:size-3.5">{status && <StatusMark status={status} compact />}</span>
    </div>
  );
});
