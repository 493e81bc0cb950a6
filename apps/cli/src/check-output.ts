import {
  type Check,
  engineVersion,
  type Evaluation,
  formatQuantity,
  percentUsed,
  unbounded,
  worstFirst,
} from '@gearwright/calc';
import {
  type Design,
  elementAt,
  elementName,
  fieldFault,
  fieldOf,
  type Language,
  type Problem,
  t,
} from '@gearwright/design';
import { exitCodes } from './exit-codes';

const statusWords = {
  pass: t('pass', 'vyhovuje'),
  warn: t('warn', 'varování'),
  fail: t('FAIL', 'NEVYHOVUJE'),
  'not-evaluated': t('NOT EVALUATED', 'NEVYHODNOCENO'),
};

/** A name in a file must not be able to steer the terminal. */
export const printable = (text: string): string => text.replace(/\p{Cc}/gu, ' ');

/** With the id that a broken link holds, which whoever wrote the file can search for. */
function messageOf(
  { message }: Pick<Check, 'message'>,
  problems: readonly Problem[],
  language: Language,
): string | undefined {
  const target = problems.find((problem) => problem.message === message)?.target;
  return message && message[language] + (target === undefined ? '' : ` (${target})`);
}

export function checksAsJson({ verdict, checks, problems }: Evaluation, language: Language): string {
  const rows = checks.map(({ id, element, kind, status, value, limit, utilisation, ...more }) => ({
    ...{ id, element, kind, status, value, limit, utilisation },
    ...{ unit: more.unit, bound: more.bound, case: more.case, field: more.field },
    label: more.label[language],
    message: messageOf(more, problems, language),
  }));
  return JSON.stringify({ verdict, engineVersion, checks: rows }, null, 2);
}

function figuresOf({ value, limit, unit, bound, utilisation, status }: Check, language: Language): string[] {
  if (value === null || limit === null) return ['', '', ''];
  return [
    value === unbounded ? '∞' : formatQuantity(value, unit, language),
    `${bound === 'min' ? '≥' : '≤'} ${formatQuantity(limit, unit, language)}`,
    utilisation === null ? '' : `${percentUsed(utilisation, status)} %`,
  ];
}

export function checksAsText(
  design: Design,
  { verdict, checks, problems }: Evaluation,
  { all, lang }: { all?: boolean; lang: Language },
): string {
  const shown = checks.filter(({ status }) => all || status !== 'pass').sort(worstFirst);
  const rows = shown.map((check) =>
    [
      statusWords[check.status][lang],
      elementName(design, check.element, lang),
      check.label[lang],
      ...figuresOf(check, lang),
    ].map(printable),
  );
  const widthOf = (column: number): number => Math.max(...rows.map((row) => row[column]?.length ?? 0));
  const widths = (rows[0] ?? []).map((_, column) => widthOf(column));
  const lines = rows.flatMap((row, index) => {
    const cells = row.map((cell, column) => cell[column < 3 ? 'padEnd' : 'padStart'](widths[column] ?? 0));
    const message = messageOf(shown[index] ?? {}, problems, lang);
    return [cells.join('  ').trimEnd(), ...(message ? [`    ${printable(message)}`] : [])];
  });
  const counts = Object.entries(statusWords).map(
    ([status, word]) => `${word[lang].toLowerCase()} ${checks.filter((check) => check.status === status).length}`,
  );
  return [
    ...lines,
    ...(lines.length > 0 ? [''] : []),
    `${statusWords[verdict][lang].toUpperCase()} (${counts.join(', ')})`,
  ].join('\n');
}

/** Values that the file must not hold, each with its place there. A design that is only unfinished has none. */
function inputFaults({ resolved: { design, problems } }: Evaluation, language: Language): string[] {
  return problems.flatMap(({ element: id, field: name = '', message }) => {
    const element = elementAt(design, id);
    const field = element && fieldOf(element.kind, name);
    const isWrong = field && element[name] != null && fieldFault(field, element[name]);
    return isWrong ? printable(`elements.${id}.${name}: ${message[language]}`) : [];
  });
}

/** Names each wrong value on standard error, and sets the exit code. */
export function exitByVerdict(evaluation: Evaluation, language: Language): void {
  const faults = inputFaults(evaluation, language);
  for (const fault of faults) console.error(fault);
  const outcome = evaluation.verdict === 'pass' ? exitCodes.done : exitCodes.notPassed;
  process.exitCode = faults.length > 0 ? exitCodes.badInput : outcome;
}
