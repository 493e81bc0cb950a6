import { expect, test } from 'vitest';
import { examples, templates } from '../examples';
import { bearingCatalogue, chainCatalogue, motorCatalogue, sourceInLanguage, steelCatalogue } from '.';

test('no source of the catalogues and examples keeps an English word in Czech', () => {
  const elements = [...examples, ...templates].flatMap(({ design }) => Object.values(design.elements));
  const parts = [...bearingCatalogue, ...chainCatalogue, ...motorCatalogue, ...steelCatalogue, ...elements];
  const sources = new Set(parts.flatMap(({ source }) => source ?? []));
  expect(sources.size).toBeGreaterThan(15);
  for (const source of sources) {
    const english = source.match(/\b[a-z]{2,}\b/g) ?? [];
    const czech = sourceInLanguage(source, 'cs').split(/[ ,;]+/);
    expect(
      english.filter((word) => czech.includes(word)),
      source,
    ).toEqual([]);
  }
});

test('a source that somebody typed stays as it is', () => {
  const typed = 'My own thesis on the SKF catalogue';
  expect(sourceInLanguage(typed, 'cs')).toBe(typed);
  expect(sourceInLanguage('SKF catalogue; e, Y of 30206', 'cs')).toBe('Katalog SKF; e, Y podle 30206');
});
