import { elementName } from '@gearwright/design';
import type { ReactNode } from 'react';
import { useWords } from '@/i18n/use-words';
import { Select } from '@/ui/input';
import { useWorkspace } from '@/workspace/context';

export function SubjectPicker({
  label,
  ids,
  value,
}: {
  label: string;
  ids: readonly string[];
  value: string;
}): ReactNode {
  const { design, select } = useWorkspace();
  const { language } = useWords();
  return (
    <Select
      aria-label={label}
      value={value}
      onChange={({ target }) => select(target.value)}
      className="h-7! max-w-36 sm:max-w-56"
    >
      {ids.map((id) => (
        <option key={id} value={id}>
          {elementName(design, id, language)}
        </option>
      ))}
    </Select>
  );
}
