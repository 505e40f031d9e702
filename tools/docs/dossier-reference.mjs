import { GENERATED, code, escaped, page, table } from './markdown.mjs';

export function dossierReference({ dossierShape, expectation, fieldsOf, takesTable }) {
  function takes(shape) {
    if (shape.kind === 'group') return 'the keys below';
    if (shape.kind === 'choice') return shape.values.map(code).join(', ');
    if (shape.kind === 'date') return 'a date';
    if (shape.kind !== 'list') return expectation(shape);
    if (shape.item.kind === 'group') return 'a list or table';
    return `a list${takesTable(shape) ? ' or table' : ''}, each ${shape.item.kind === 'choice' ? 'one of ' : ''}${takes(shape.item)}`;
  }

  const rowsOf = (shape, prefix) =>
    [...fieldsOf(shape)].flatMap(([key, field]) => [
      [
        code(prefix + key) + (field.isOptional ? '' : ' (required)'),
        takes(field),
        escaped(field.description),
      ],
      ...rowsOf(field, `${prefix}${key}${field.kind === 'list' ? '[]' : ''}.`),
    ]);

  function section([key, shape]) {
    const rows = rowsOf(shape, '');
    const form =
      shape.kind === 'group'
        ? ''
        : ` It takes ${takes(shape)}${shape.kind === 'record' ? ', or a table' : ''}.`;
    return [
      `## ${key}`,
      `${escaped(shape.description)}.${form}`,
      rows.length ? table(['Field', 'Takes', 'Meaning'], rows) : [],
    ];
  }

  const { fields } = dossierShape();
  return page(
    '# Dossier reference',
    GENERATED,
    'Every field of a dossier. [The guide](dossier.md) says how to write one, and [dossier.schema.json](dossier.schema.json) gives the same to editors. `[]` marks the items of a list. A required field is required only where the item or group that holds it is given.',
    [...fields.keys()].map((key) => `[${key}](#${key.toLowerCase()})`).join(' · '),
    [...fields].map(section),
  );
}
