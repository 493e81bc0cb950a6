import type { MathNode } from '@gearwright/calc';

const operators: Readonly<Record<string, string>> = { '·': '\\cdot ', '−': '-', ';': ';\\,', ',': ',\\,' };
const fences: Readonly<Record<string, string>> = {
  '⌊': '\\lfloor ',
  '⌋': '\\rfloor ',
  '⌈': '\\lceil ',
  '⌉': '\\rceil ',
};

/** Drops whatever TeX would read as a command. */
const letters = (text: string): string => text.replace(/[\\{}$&#^_%~]/g, '').replaceAll(',', '{,}');

/** `reference` wraps the TeX of a symbol or number that stands for another result. */
export function toTex(node: MathNode, reference: (id: string, tex: string) => string = (_, tex) => tex): string {
  const inner = (child: MathNode): string => toTex(child, reference);
  switch (node.type) {
    case 'row':
      return node.items.map(inner).join(' ');
    case 'number':
      return `{${letters(node.text).replaceAll('\u00a0', '\\,').replace('−', '-').replace('°', '^\\circ')}}`;
    case 'operator':
      return operators[node.text] ?? letters(node.text);
    case 'function':
      return `\\operatorname{${letters(node.text)}}`;
    case 'symbol':
      return `{{${letters(node.base)}}${node.subscript && `_{\\mathrm{${letters(node.subscript)}}}`}}`;
    case 'fraction':
      return `\\dfrac{${inner(node.above)}}{${inner(node.below)}}`;
    case 'power':
      // Fractions keep their size inside each other, but not in an exponent.
      return `{${inner(node.base)}}^{${inner(node.exponent).replaceAll('\\dfrac', '\\frac')}}`;
    case 'root':
      return `\\sqrt${node.degree === 3 ? '[3]' : ''}{${inner(node.body)}}`;
    case 'fence':
      return `\\left${fences[node.open] ?? node.open}${inner(node.body)}\\right${fences[node.close] ?? node.close}`;
    case 'reference':
      return reference(node.id, inner(node.body));
  }
}
