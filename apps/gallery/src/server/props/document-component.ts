import type { ESTree } from 'vite';
import type { ComponentDoc } from '../../page/catalogue/component-doc.ts';
import type { Declaration, Declarations } from './declarations.ts';
import { MemberReader } from './members.ts';

const DEEPEST = 12;

/** Goes through names, casts and calls such as `memo(...)` to the object or function that an expression stands for. */
function unwrap(declarations: Declarations, at: Declaration | undefined, depth = 0): Declaration | undefined {
  if (!at || depth > DEEPEST) return undefined;
  const { file, node, doc } = at;
  const next = (inner: ESTree.Node | null | undefined): Declaration | undefined =>
    inner ? unwrap(declarations, { file, node: inner, doc }, depth + 1) : at;
  switch (node.type) {
    case 'Identifier': {
      const found = declarations.find(file, node.name);
      return unwrap(declarations, found && { ...found, doc: doc || found.doc }, depth + 1);
    }
    case 'VariableDeclarator': {
      const value = next(node.init);
      const type = node.id.typeAnnotation?.typeAnnotation;
      // A component that is typed as `FC<Props>`, or only declared, need not type its parameter.
      return type && value?.node.type !== 'ObjectExpression' && !(node.init && propsType(value?.node))
        ? next(type)
        : value;
    }
    case 'TSSatisfiesExpression':
    case 'TSAsExpression':
    case 'ParenthesizedExpression':
      return next(node.expression);
    case 'CallExpression':
      return next(node.arguments[0]);
    default:
      return at;
  }
}

function propsType(node: ESTree.Node | undefined): ESTree.Node | undefined {
  if (node?.type === 'TSTypeReference') return node.typeArguments?.params[0];
  const [first] = node && 'params' in node && Array.isArray(node.params) ? node.params : [];
  const parameter = first?.type === 'AssignmentPattern' ? first.left : first;
  const annotation = parameter && 'typeAnnotation' in parameter ? parameter.typeAnnotation : undefined;
  return annotation?.type === 'TSTypeAnnotation' ? annotation.typeAnnotation : undefined;
}

/** The meta's `component`, or else whatever in the file has the name that its title ends with. */
function componentName({ file, node }: Declaration): string | undefined {
  if (node.type !== 'ObjectExpression') return undefined;
  const fields = new Map(
    node.properties.flatMap((each) =>
      each.type === 'Property' && each.key.type === 'Identifier'
        ? [[each.key.name, file.text.slice(each.value.start, each.value.end)]]
        : [],
    ),
  );
  return /^[\w$]+/.exec(fields.get('component') ?? '')?.[0] ?? /([\w$]+)['"`]$/.exec(fields.get('title') ?? '')?.[1];
}

/** The props of the component that a story file is about, from its types and doc comments. */
export function documentComponent(declarations: Declarations, storyFile: string): ComponentDoc | undefined {
  const meta = unwrap(declarations, declarations.findExport(declarations.open(storyFile), 'default'));
  const name = meta && componentName(meta);
  const component = name ? unwrap(declarations, declarations.find(meta.file, name)) : undefined;
  if (!name || !component) return undefined;
  const type = propsType(component.node);
  const props = type ? new MemberReader(declarations).read(component.file, type) : [];
  return { name, description: component.doc, props };
}
