import type { ESTree } from 'vite';
import type { PropDoc } from '../../page/catalogue/component-doc.ts';
import type { Declarations, SourceFile } from './declarations.ts';

/** Types may refer to themselves. */
const DEEPEST = 16;

/** Lists the members of object types, through `extends`, `&`, `|`, aliases, `Omit`, `Pick`, `Partial` and the like. */
export class MemberReader {
  readonly #declarations: Declarations;

  constructor(declarations: Declarations) {
    this.#declarations = declarations;
  }

  /** `from` names the type that the members are listed under. The first of a name wins. */
  read(file: SourceFile, type: ESTree.Node, from = '', depth = 0): PropDoc[] {
    const all = depth > DEEPEST ? [] : this.#read(file, type, from, depth + 1);
    return all.filter(({ name }, index) => all.findIndex((other) => other.name === name) === index);
  }

  #read(file: SourceFile, type: ESTree.Node, from: string, depth: number): PropDoc[] {
    const inner = (part: ESTree.Node, name = from): PropDoc[] => this.read(file, part, name, depth);
    switch (type.type) {
      case 'TSInterfaceDeclaration':
        return [type.body, ...type.extends].flatMap((part) => inner(part, type.id.name));
      case 'TSTypeAliasDeclaration':
        return inner(type.typeAnnotation, type.id.name);
      case 'TSParenthesizedType':
        return inner(type.typeAnnotation);
      case 'TSIntersectionType':
        return type.types.flatMap((part) => inner(part));
      case 'TSUnionType': {
        const forms = type.types.map((part) => inner(part));
        const isNeeded = (name: string): boolean =>
          forms.every((form) => form.some((prop) => prop.name === name && prop.required));
        return forms
          .flat()
          .filter((prop) => prop.type !== 'never' && prop.type !== 'undefined')
          .map((prop) => ({ ...prop, required: isNeeded(prop.name) }));
      }
      case 'TSInterfaceBody':
        return type.body.flatMap((member) => this.#member(file, member, from));
      case 'TSTypeLiteral':
        return type.members.flatMap((member) => this.#member(file, member, from));
      case 'TSInterfaceHeritage':
        return this.#named(file, type.expression, type.typeArguments?.params ?? [], from, depth);
      case 'TSTypeReference':
        return this.#named(file, type.typeName, type.typeArguments?.params ?? [], from, depth);
      default:
        return [];
    }
  }

  #named(file: SourceFile, id: ESTree.Node, [first, second]: ESTree.Node[], from: string, depth: number): PropDoc[] {
    const name = file.text.slice(id.start, id.end).replace(/^React\./, '');
    const inner = (): PropDoc[] => (first ? this.read(file, first, from, depth) : []);
    if (name === 'Omit' || name === 'Pick') {
      const keys = second ? this.#keys(file, second, depth) : [];
      return inner().filter((prop) => keys.includes(prop.name) === (name === 'Pick'));
    }
    if (name === 'Partial' || name === 'Required')
      return inner().map((prop) => ({ ...prop, required: name === 'Required' }));
    if (name === 'Readonly') return inner();
    if (name === 'PropsWithChildren')
      return [...inner(), { name: 'children', type: 'ReactNode', required: false, description: '', from }];
    const found = this.#declarations.find(file, name);
    return found ? this.read(found.file, found.node, from, depth) : [];
  }

  #keys(file: SourceFile, type: ESTree.Node, depth: number): string[] {
    if (depth > DEEPEST) return [];
    if (type.type === 'TSUnionType') return type.types.flatMap((part) => this.#keys(file, part, depth + 1));
    if (type.type === 'TSTypeOperator') return this.read(file, type.typeAnnotation, '', depth).map(({ name }) => name);
    const alias = this.#alias(file, type);
    return alias ? this.#keys(alias.file, alias.type, depth + 1) : [file.text.slice(type.start + 1, type.end - 1)];
  }

  #alias(file: SourceFile, type: ESTree.Node): { file: SourceFile; type: ESTree.Node } | undefined {
    if (type.type !== 'TSTypeReference' || type.typeName.type !== 'Identifier') return undefined;
    const found = this.#declarations.find(file, type.typeName.name);
    return found?.node.type === 'TSTypeAliasDeclaration'
      ? { file: found.file, type: found.node.typeAnnotation }
      : undefined;
  }

  /** As it is written, but an alias for a choice of literals gives the choices. */
  #describe(file: SourceFile, type: ESTree.Node): string {
    const alias = this.#alias(file, type);
    if (alias?.type.type === 'TSUnionType' && alias.type.types.every((part) => part.type === 'TSLiteralType'))
      return this.#describe(alias.file, alias.type);
    return file.text
      .slice(type.start, type.end)
      .replace(/\/\*.*?\*\//gs, '')
      .replace(/\s+/g, ' ')
      .replace(/^\| /, '');
  }

  #member(file: SourceFile, member: ESTree.TSSignature, from: string): PropDoc[] {
    if (member.type !== 'TSPropertySignature' && member.type !== 'TSMethodSignature') return [];
    const { key, optional, start } = member;
    const source = (node: ESTree.Node): string => file.text.slice(node.start, node.end);
    const annotation = (member.type === 'TSPropertySignature' ? member.typeAnnotation : member.returnType)
      ?.typeAnnotation;
    const result = annotation ? this.#describe(file, annotation) : 'unknown';
    const type =
      member.type === 'TSMethodSignature' ? `(${member.params.map(source).join(', ')}) => ${result}` : result;
    const name = source(key).replace(/^['"]|['"]$/g, '');
    return [{ name, type, required: !optional, description: file.docs.get(start) ?? '', from }];
  }
}
