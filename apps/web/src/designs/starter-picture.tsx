import { evaluate } from '@gearwright/calc';
import { inLanguage } from '@gearwright/calc/examples';
import type { Design } from '@gearwright/design';
import { driveFigure } from '@gearwright/report/figures';
import { useLocale } from 'next-intl';
import { type ReactNode, useMemo } from 'react';
import { FigurePicture } from '@/views/canvas/figure-picture';

export default function StarterPicture({ design }: { design: Design }): ReactNode {
  const language = useLocale();
  const figure = useMemo(
    () =>
      driveFigure(evaluate(inLanguage(design, language)), {
        language,
        labels: 'none',
        size: { width: 360, height: 240 },
      }),
    [design, language],
  );
  return <FigurePicture figure={figure} className="pointer-events-none max-h-full" />;
}
