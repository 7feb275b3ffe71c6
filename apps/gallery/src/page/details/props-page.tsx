import type { ReactNode } from 'react';
import type { ComponentDoc, PropDoc } from '../catalogue/component-doc.ts';

/** A type with more props than this, such as the layout's, starts folded. */
const MOST_UNFOLDED = 12;

/** A doc comment, with its backticks as code. */
function Prose({ text }: { readonly text: string }): ReactNode {
  return text
    .replace('@deprecated', 'Deprecated.')
    .split('`')
    .map((part, index) => (index % 2 === 0 ? part : <code key={index}>{part}</code>));
}

function PropTable({ props }: { readonly props: readonly PropDoc[] }): ReactNode {
  return (
    <table>
      <tbody>
        {props.map(({ name, type, required, description }) => (
          <tr key={name} data-deprecated={description.includes('@deprecated')}>
            <th scope="row">
              {name} {required && <small>required</small>}
            </th>
            <td className="type">{type}</td>
            <td>
              <Prose text={description} />
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

export function PropsPage({ doc: { name, description, props } }: { readonly doc: ComponentDoc }): ReactNode {
  const [own, ...inherited] = [...new Set(props.map(({ from }) => from))];
  const declaredBy = (type: string): PropDoc[] => props.filter(({ from }) => from === type);
  return (
    <div className="props">
      <p>
        <b>{name}</b> <Prose text={description} /> {props.length === 0 && 'It declares no props.'}
      </p>
      <PropTable props={declaredBy(own)} />
      {inherited.map((type) => (
        <details key={type} open={declaredBy(type).length <= MOST_UNFOLDED}>
          <summary>From {type || 'its signature'}</summary>
          <PropTable props={declaredBy(type)} />
        </details>
      ))}
    </div>
  );
}
