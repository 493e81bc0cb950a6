import { fieldOf } from '@gearwright/design';
import { type Block, headed, paragraph, table, toned } from '../document/blocks';
import type { ReportContext } from '../document/context';
import { reviewWords } from '../document/front';
import type { SuggestedValue } from '../document/source';
import { entryText, unitOf } from './design-data';

export function historyAppendix(context: ReportContext): Block[] {
  const rows = (context.source.history ?? []).map(({ number, hash, at, title, authors, verdict }) => [
    String(number),
    context.day(at),
    [title[context.language], toned('quiet', authors.length > 0 ? ` – ${authors.join(', ')}` : '')],
    toned('code', hash.slice(0, 10)),
    context.status(verdict),
  ]);
  const columns = [
    { title: context.say('No.', 'Č.'), width: 9 },
    { title: context.say('Date', 'Datum'), width: 31 },
    { title: context.say('Revision and authors', 'Revize a autoři'), width: 71 },
    { title: context.say('Hash', 'Otisk'), width: 20 },
    { title: context.say('Verdict', 'Výsledek'), width: 29, align: 'right' },
  ] as const;
  return headed(
    1,
    context.say('History', 'Historie'),
    table(context.say('Revisions that led to this one', 'Revize, které vedly k této'), columns, rows),
  );
}

function suggestionText(context: ReportContext, { element, field: name, value }: SuggestedValue): string {
  const kind = context.element(element)?.kind;
  const field = kind && fieldOf(kind, name);
  if (!field) return `${context.say('A part since removed', 'Díl, který byl odstraněn')} → ${String(value ?? '–')}`;
  const figure = `${entryText(context, { name, field, value })} ${unitOf(context, field)}`.trim();
  return `${context.name(element)}: ${field.label[context.language]} → ${figure}`;
}

export function threadsAppendix(context: ReportContext): Block[] {
  const { reviews, threads } = context.source;
  if (!reviews && !threads) return [];
  const revision = (number: number): string => `${context.say('revision', 'revize')} ${number}`;
  const said = (by: string, at: Date, text: string): Block[] => [
    { type: 'byline', content: [toned('strong', by), toned('quiet', `, ${context.day(at)}`)] },
    { type: 'prose', text },
  ];
  const steps = (reviews ?? []).flatMap(({ kind, by, at, message, ...step }) =>
    headed(3, reviewWords[kind][context.language], said(by, at, message), revision(step.revision)),
  );
  const discussions = (threads ?? []).flatMap(({ subject, resolved, comments, ...thread }) =>
    headed(
      3,
      subject?.[context.language] ?? context.say('The revision as a whole', 'Revize jako celek'),
      comments.flatMap(({ by, at, text, suggestion = [] }) =>
        said(by, at, [text, ...suggestion.map((each) => suggestionText(context, each))].join('\n')),
      ),
      `${revision(thread.revision)}, ${resolved ? context.say('resolved', 'vyřešeno') : context.say('open', 'otevřeno')}`,
    ),
  );
  const blocks = [
    ...headed(2, context.say('Submissions and verdicts', 'Odevzdání a posudky'), steps),
    ...headed(2, context.say('Discussions', 'Diskuse'), discussions),
  ];
  const none = paragraph(
    context.say(
      'There is no review or comment up to this revision.',
      'K této ani k předchozím revizím není žádný posudek ani komentář.',
    ),
  );
  return headed(1, context.say('Review', 'Posouzení'), blocks.length > 0 ? blocks : [none]);
}
