import { t, type Text } from '../text/text';
import {
  definitionOf,
  type Design,
  type Element,
  elementAt,
  fieldOf,
  type Kind,
  kindNames,
  singletonKinds,
  type StoredElement,
} from './design';
import type { Field, LinkField, LinksField } from './fields';
import { fieldFault } from './validate';

/** Something in a design that keeps a part of it from being evaluated. */
export interface Problem {
  readonly element: string;
  readonly field?: string;
  readonly message: Text;
  /** The id that a broken link holds. It means something only to whoever reads the file. */
  readonly target?: string;
}

export interface ResolvedDesign {
  readonly design: Design;
  /** The sound elements of each kind, with defaults filled in, ordered by id. */
  readonly all: { readonly [K in Kind]: readonly Element<K>[] };
  readonly byId: ReadonlyMap<string, Element>;
  /** Every element that is in the design but not in `byId` has at least one. */
  readonly problems: readonly Problem[];
}

export function fieldProblem(element: { id: string; kind: Kind }, field: string, fault: Text): Problem {
  const label = fieldOf(element.kind, field)?.label ?? t(field, field);
  return { element: element.id, field, message: t(`${label.en} ${fault.en}`, `${label.cs}: ${fault.cs}`) };
}

interface Named<Type extends Field = Field> {
  readonly name: string;
  readonly field: Type;
}

const fieldLists = new Map(
  kindNames.map((kind): [Kind, Named[]] => [
    kind,
    Object.entries(definitionOf(kind).fields).map(([name, field]: [string, Field]) => ({ name, field })),
  ]),
);
const linkLists = new Map(
  [...fieldLists].map(([kind, fields]) => [
    kind,
    fields.filter((named): named is Named<LinkField | LinksField> => named.field.type.startsWith('link')),
  ]),
);

/** An element of each kind with every default: to copy one is far cheaper than to build it field by field. */
const blanks = new Map(
  [...fieldLists].map(([kind, fields]) => [
    kind,
    { id: '', kind, ...Object.fromEntries(fields.map(({ name, field }) => [name, field.default])) },
  ]),
);

interface Filled {
  readonly element: Element;
  readonly problems: readonly Problem[];
  /** How many of the problems leave the element usable. */
  readonly tolerated: number;
}

// Edits replace only the elements that they touch, so the others are judged once.
const filledBefore = new WeakMap<StoredElement, Filled>();

function fill(id: string, stored: StoredElement): Filled {
  const known = filledBefore.get(stored);
  if (known?.element.id === id) return known;
  const { kind } = stored;
  const problems: Problem[] = [];
  let tolerated = 0;
  const element: Record<string, unknown> = { ...blanks.get(kind) };
  element.id = id;
  for (const { name, field } of fieldLists.get(kind) ?? []) {
    const value = stored[name];
    if (value == null && field.default !== undefined) continue;
    const fault = fieldFault(field, value);
    if (!fault) {
      element[name] = value;
      continue;
    }
    problems.push(fieldProblem({ id, kind }, name, fault));
    if (field.ifWrong) tolerated += 1;
    if (field.ifWrong === 'unknown') element[name] = NaN;
  }
  for (const name in stored) {
    if (name !== 'kind' && !fieldOf(kind, name)) {
      problems.push(fieldProblem({ id, kind }, name, t(`is not a field of a ${kind}`, `toto pole prvek nemá`)));
    }
  }
  const filled = { element: element as unknown as Element, problems, tolerated };
  filledBefore.set(stored, filled);
  return filled;
}

function linkProblems(design: Design, id: string, stored: StoredElement): Problem[] {
  const problems: Problem[] = [];
  for (const { name, field } of linkLists.get(stored.kind) ?? []) {
    const value = stored[name];
    for (const targetId of Array.isArray(value) ? value : [value]) {
      if (typeof targetId !== 'string') continue;
      const target = elementAt(design, targetId);
      if (target && (field.to.length === 0 || field.to.includes(target.kind))) continue;
      const fault = target
        ? t('names an element of the wrong kind', 'odkazuje na prvek nesprávného druhu')
        : t('names an element that does not exist', 'odkazuje na prvek, který neexistuje');
      problems.push({ ...fieldProblem({ id, kind: stored.kind }, name, fault), target: targetId });
    }
  }
  return problems;
}

/** Sorts a design's elements into sound ones and problems. Never throws. */
export function resolveDesign(design: Design): ResolvedDesign {
  const all = Object.fromEntries(kindNames.map((kind) => [kind, []])) as unknown as Record<Kind, Element[]>;
  const byId = new Map<string, Element>();
  const problems: Problem[] = [];
  const { elements } = design;
  const ids = [...Object.keys(elements), ...singletonKinds.filter((kind) => !elements[kind])];

  for (const id of ids.sort()) {
    const stored = elements[id] ?? { kind: id as Kind };
    const filled = fill(id, stored);
    const found = [...filled.problems, ...linkProblems(design, id, stored)];
    if ((singletonKinds as readonly string[]).includes(stored.kind) && id !== stored.kind) {
      const message = t(
        `A design has one ${stored.kind}, with that id`,
        `Návrh má jediný prvek ${stored.kind}, s tímto id`,
      );
      found.push({ element: id, message });
    }
    problems.push(...found);
    if (found.length > filled.tolerated) continue;
    all[stored.kind].push(filled.element);
    byId.set(id, filled.element);
  }
  return { design, all: all as unknown as ResolvedDesign['all'], byId, problems };
}

/** The sound element with this id, if it is of one of these kinds. */
export function find<K extends Kind>(
  resolved: ResolvedDesign,
  id: string | null,
  ...kinds: K[]
): Element<K> | undefined {
  const element = id === null ? undefined : resolved.byId.get(id);
  return element && (kinds as Kind[]).includes(element.kind) ? (element as Element<K>) : undefined;
}
