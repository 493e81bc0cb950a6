import { type DiagramSummary, groupMarkup } from '@gearwright/report/figures';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { viewBoxOf } from '../canvas/figure-picture';
import { screenPalette } from '../canvas/palette';

export const diagramListWidth = 208;

interface DiagramListProps {
  summaries: readonly DiagramSummary[];
  /** mm along the shaft, and page units to the mm. */
  cursor: number | undefined;
  scale: number;
  onChoose(summary: DiagramSummary): void;
}

/** All diagrams of a shaft in small, for a view too low to hold them under the sketch. */
export function DiagramList({ summaries, cursor, scale, onChoose }: DiagramListProps): ReactNode {
  const t = useTranslations('views.shaft');
  return (
    <ul
      aria-label={t('allDiagrams')}
      style={{ width: diagramListWidth }}
      className="flex shrink-0 flex-col divide-y overflow-y-auto border-l"
    >
      {summaries.map((summary) => {
        const { label, shapes, plot, reading } = summary;
        return (
          <li key={label} className="flex min-h-9 flex-1">
            <button
              type="button"
              onClick={() => onChoose(summary)}
              className="flex min-w-0 flex-1 flex-col px-2 pt-0.5 pb-1 text-[10.5px] leading-4 hover:bg-sunken"
            >
              <span className="flex w-full justify-between gap-1 whitespace-nowrap">
                <span className="truncate font-semibold">{label}</span> {reading(cursor)}
              </span>
              <svg
                aria-hidden
                viewBox={viewBoxOf(plot)}
                preserveAspectRatio="none"
                className="h-0 w-full flex-1 overflow-visible **:[vector-effect:non-scaling-stroke]"
              >
                <g
                  dangerouslySetInnerHTML={{
                    __html: groupMarkup({ key: label, role: 'annotation', shapes }, screenPalette),
                  }}
                />
                {cursor !== undefined && (
                  <path d={`M${cursor * scale} ${plot.top}V${plot.bottom}`} className="stroke-ink" />
                )}
              </svg>
            </button>
          </li>
        );
      })}
    </ul>
  );
}
