import { InputError, t, type Text } from '@gearwright/design';
import type { z } from 'zod';

type Issue = z.core.$ZodIssue;

export function badField(field: string, fault: Text): InputError {
  return new InputError(t(`${field}: ${fault.en}`, `${field}: ${fault.cs}`));
}

export function mustBeOneOf(names: readonly unknown[]): Text {
  return t(`must be one of ${names.join(', ')}`, `musí být jedna z možností ${names.join(', ')}`);
}

const shapes: Readonly<Record<string, Text>> = {
  boolean: t('must be true or false', 'musí být true, nebo false'),
  string: t('must be text', 'musí být text'),
  array: t('must be a list, such as [10, 12.5]', 'musí být seznam, například [10, 12.5]'),
  tuple: t('must be a list of three lengths in mm', 'musí být seznam tří délek v mm'),
};
const anObject = t('must be an object: { "name": value, … }', 'musí být objekt: { "název": hodnota, … }');

function faultOf(issue: Issue): Text {
  switch (issue.code) {
    case 'custom':
      return issue.params as Text;
    case 'invalid_type':
      return shapes[issue.expected] ?? anObject;
    case 'too_big':
    case 'too_small': {
      if (issue.path[0] === 'envelope' || issue.code === 'too_small') return shapes.tuple as Text;
      const most = String(issue.maximum);
      return issue.origin === 'string'
        ? t(`may have ${most} characters at most`, `smí mít nejvýše ${most} znaků`)
        : t(`may have ${most} values at most`, `smí mít nejvýše ${most} hodnot`);
    }
    default:
      return t('must be a number, text, true or false', 'musí být číslo, text, true, nebo false');
  }
}

/** One line for each field at fault. */
export function refusalOf(issues: readonly Issue[], fields: readonly string[]): InputError {
  const known = fields.join(', ');
  const unknown = t(`is not one of the fields ${known}`, `nepatří mezi pole ${known}`);
  const lines = issues.map((issue) =>
    issue.code === 'unrecognized_keys'
      ? badField(issue.keys.slice(0, 10).join(', '), unknown).text
      : badField(issue.path.join('.') || 'brief', faultOf(issue)).text,
  );
  return new InputError(t(lines.map(({ en }) => en).join('\n'), lines.map(({ cs }) => cs).join('\n')));
}
