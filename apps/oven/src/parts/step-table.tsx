import { type ItemProps, NumberField, Table, type TableColumn } from 'blitkit/widgets';
import type { ReactNode } from 'react';
import { type Message, useText } from '../language/languages.ts';
import type { Recipe, Step } from '../oven/recipe.ts';
import { tags } from '../oven/tags.ts';

interface StepTableProps extends ItemProps {
  recipe: Recipe;
  onChange(recipe: Recipe): void;
}

export function StepTable({ recipe, onChange, ...item }: StepTableProps): ReactNode {
  const text = useText();
  const column = (key: keyof Step, title: Message): TableColumn<Step> => ({
    key,
    title: text(title),
    align: 'end',
    edit: (step, index) => (
      <NumberField
        label={`${text('Step {step}', { step: index + 1 })}: ${text(title)}`}
        // The tag only lends its unit and limits.
        tag={tags[`${key}1`]}
        value={step[key]}
        requires="engineer"
        onChange={(value) => onChange({ ...recipe, steps: recipe.steps.with(index, { ...step, [key]: value }) })}
      />
    ),
  });
  const columns = [
    { key: 'number', width: 10, render: (_: Step, index: number) => index + 1 },
    column('target', 'Target'),
    column('ramp', 'Ramp'),
    column('hold', 'Hold'),
  ];
  return <Table label={text('Steps')} items={recipe.steps} columns={columns} rowHeight={38} {...item} />;
}
