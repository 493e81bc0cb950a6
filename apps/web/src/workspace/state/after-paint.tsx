'use client';
import type { ReactNode } from 'react';
import { useWorkspace, WorkspaceContext } from '../context';
import { useAfterPaint } from './use-after-paint';

/** What is inside follows an edit one frame after the checks do. Any other change reaches it at once. */
export function AfterPaint({ children }: { children: ReactNode }): ReactNode {
  const now = useWorkspace();
  const painted = useAfterPaint(now);
  const onlyEdited = (['selection', 'operatingCase', 'readOnly'] as const).every((key) => painted[key] === now[key]);
  return <WorkspaceContext value={onlyEdited ? painted : now}>{children}</WorkspaceContext>;
}
