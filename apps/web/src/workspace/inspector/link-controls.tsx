'use client';
import { elementAt, type LinkField, type LinksField } from '@gearwright/design';
import { ArrowUpRight } from 'lucide-react';
import { useLocale, useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { IconButton } from '@/ui/button';
import { Checkbox, compactSelectClass } from '@/ui/input';
import { useWorkspace } from '../context';
import { fullName } from '../elements/naming';

interface LinkProps<LinkType, Value> {
  id: string;
  label: string;
  field: LinkType;
  value: Value;
  onCommit(value: Value): void;
}

const collators = { en: new Intl.Collator('en', { numeric: true }), cs: new Intl.Collator('cs', { numeric: true }) };

function useTargets(id: string, kinds: readonly string[]): { id: string; name: string }[] {
  const { design } = useWorkspace();
  const language = useLocale();
  return Object.entries(design.elements)
    .filter(
      ([otherId, { kind }]) => otherId !== id && (kinds.length === 0 ? kind !== 'override' : kinds.includes(kind)),
    )
    .map(([otherId]) => ({ id: otherId, name: fullName(design, otherId, language) }))
    .sort((a, b) => collators[language].compare(a.name, b.name));
}

export function LinkControl({ id, label, field, value, onCommit }: LinkProps<LinkField, string | null>): ReactNode {
  const t = useTranslations('workspace.inspector');
  const { design, readOnly, select } = useWorkspace();
  const targets = useTargets(id, field.to);
  const known = targets.some((target) => target.id === value);
  const optional = field.default === null;
  return (
    <span className="flex min-w-0 items-center">
      <select
        aria-label={label}
        aria-invalid={value === null ? !optional : !known}
        disabled={readOnly}
        value={value ?? ''}
        onChange={({ target }) => onCommit(target.value || null)}
        className={compactSelectClass}
      >
        {(optional || value === null) && <option value="">–</option>}
        {value !== null && !known && <option value={value}>{t('missing')}</option>}
        {targets.map((target) => (
          <option key={target.id} value={target.id}>
            {target.name}
          </option>
        ))}
      </select>
      {value !== null && elementAt(design, value) && (
        <IconButton
          icon={ArrowUpRight}
          label={t('goTo', { name: targets.find((target) => target.id === value)?.name ?? '' })}
          className="size-6!"
          onClick={() => select(value)}
        />
      )}
    </span>
  );
}

export function LinksControl({
  id,
  label,
  field,
  value,
  onCommit,
}: LinkProps<LinksField, readonly string[]>): ReactNode {
  const t = useTranslations('workspace.inspector');
  const { readOnly } = useWorkspace();
  const targets = useTargets(id, field.to);
  const missing = value
    .filter((item) => !targets.some((target) => target.id === item))
    .map((item) => ({ id: item, name: t('missing') }));
  return (
    <div role="group" aria-label={label} className="py-0.5">
      {targets.length + missing.length === 0 && <span className="text-muted">–</span>}
      {[...targets, ...missing].map((target) => (
        <Checkbox
          key={target.id}
          className="min-h-6"
          disabled={readOnly}
          checked={value.includes(target.id)}
          onChange={(event) =>
            onCommit(event.target.checked ? [...value, target.id].sort() : value.filter((item) => item !== target.id))
          }
        >
          {target.name}
        </Checkbox>
      ))}
    </div>
  );
}
