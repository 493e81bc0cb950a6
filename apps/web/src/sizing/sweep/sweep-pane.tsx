'use client';
import { definitionOf, type Design, elementAt, fieldApplies, type NumberField, valueOf } from '@gearwright/design';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { useWords } from '@/i18n/use-words';
import { Notice } from '@/ui/badge';
import { compactSelectClass } from '@/ui/input';
import { NumberInput } from '@/ui/number-input';
import { useSubject } from '@/views/use-subject';
import { useWorkspace } from '@/workspace/context';
import { fullName } from '@/workspace/elements/naming';
import { SweepCurves } from './sweep-curves';

/** Those that designers try most come first. */
const favourites = ['faceWidth', 'diameter', 'helixAngle', 'power'];

function numbersOf(design: Design, id: string): [string, NumberField][] {
  const element = elementAt(design, id);
  const fields = element ? Object.entries(definitionOf(element.kind).fields) : [];
  return fields.filter(
    (entry): entry is [string, NumberField] =>
      entry[1].type === 'number' && !!element && fieldApplies(element, entry[1]),
  );
}

function rangeAround(value: number | undefined, { min, max, integer }: NumberField): [number, number] {
  const rounded = (end: number): number =>
    Math.min(max, Math.max(min, integer ? Math.round(end) : Number(end.toPrecision(2))));
  if (value) return [rounded(value - Math.abs(value) / 2), rounded(value + Math.abs(value) / 2)];
  const reach = Math.min(30, (max - min) / 4);
  return [rounded(-reach), rounded(Math.max(0, min) + reach)];
}

function Range({
  element,
  field,
  declared,
  pickers,
}: {
  element: string;
  field: string;
  declared: NumberField;
  pickers: ReactNode;
}): ReactNode {
  const t = useTranslations('sizing.sweep');
  const stored = elementAt(useWorkspace().design, element);
  const value = stored && valueOf(stored, field);
  const present = typeof value === 'number' ? value : undefined;
  // Kept for as long as the input is the same, so that using a value does not move the plot.
  const [range, keepRange] = useState<{ of: string; ends: [number, number] }>();
  const of = `${element} ${field}`;
  const setRange = (ends: [number, number]): void => keepRange({ of, ends });
  const [from, to] = range?.of === of ? range.ends : rangeAround(present, declared);
  if (range?.of !== of) setRange([from, to]);
  const required = { ...declared, default: undefined };
  return (
    <>
      <div className="grid shrink-0 grid-cols-2 items-start gap-1.5 border-b px-2 py-1.5 @xl:grid-cols-[1fr_1fr_7rem_7rem]">
        {pickers}
        <div>
          <NumberInput
            field={required}
            label={t('from')}
            value={from}
            onCommit={(typed) => setRange([typed ?? from, to])}
          />
        </div>
        <div>
          <NumberInput
            field={required}
            label={t('to')}
            value={to}
            onCommit={(typed) => setRange([from, typed ?? to])}
          />
        </div>
      </div>
      {from === to ? (
        <Notice tone="warn" className="m-3">
          {t('sameEnds')}
        </Notice>
      ) : (
        <SweepCurves key={of} {...{ element, field, from, to, declared, present }} />
      )}
    </>
  );
}

/** Plots checks against one input of the selected part. */
export function SweepPane(): ReactNode {
  const t = useTranslations('sizing.sweep');
  const words = useWords();
  const { design, evaluation, selection, select } = useWorkspace();
  const isGear = (id: string): number => Number(elementAt(design, id)?.kind === 'gear');
  const parts = Object.keys(design.elements)
    .filter((id) => numbersOf(design, id).length > 0)
    .sort((a, b) => isGear(b) - isGear(a) || (a < b ? -1 : 1));
  const [picked, setPicked] = useState<string>();
  // A shaft's sizes are in its sections, so the longest stands for it, unless the shaft itself is picked here.
  const segments = selection === null || selection === picked ? [] : evaluation.train.shafts.get(selection)?.segments;
  const [longest] = segments?.toSorted((a, b) => b.section.length - a.section.length) ?? [];
  const element =
    useSubject(
      parts,
      parts.find((id) => id === (longest?.section.id ?? selection)),
    ) ?? '';
  const [chosen, setChosen] = useState<string>();
  const fields = numbersOf(design, element);
  const [field, declared] =
    fields.find(([name]) => name === chosen) ?? fields.find(([name]) => favourites.includes(name)) ?? fields[0] ?? [];
  if (!field || !declared) return null;
  const pickers = (
    <>
      <select
        aria-label={t('part')}
        value={element}
        onChange={({ target }) => {
          setPicked(target.value);
          select(target.value);
        }}
        className={compactSelectClass}
      >
        {parts.map((id) => (
          <option key={id} value={id}>
            {fullName(design, id, words.language)}
          </option>
        ))}
      </select>
      <select
        aria-label={t('input')}
        value={field}
        onChange={({ target }) => setChosen(target.value)}
        className={compactSelectClass}
      >
        {fields.map(([name, { label }]) => (
          <option key={name} value={name}>
            {words.text(label)}
          </option>
        ))}
      </select>
    </>
  );
  return <Range {...{ element, field, declared, pickers }} />;
}
