import { readFileSync, statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { ownEntry } from '@blitkit/core/node';
import { type ESTree, normalizePath, parseSync } from 'vite';

export interface SourceFile {
  readonly path: string;
  readonly text: string;
  readonly body: ESTree.Program['body'];
  /** The text of each doc comment, by where the code after it starts. */
  readonly docs: ReadonlyMap<number, string>;
}

/** What a name stands for. */
export interface Declaration {
  readonly file: SourceFile;
  readonly node: ESTree.Node;
  readonly doc: string;
}

const EXTENSIONS: readonly string[] = ['.tsx', '.ts', '.d.ts', '/index.tsx', '/index.ts'];
/** Of imports and re-exports, which may run in a circle. */
const MOST_HOPS = 12;

const nameOf = (name: ESTree.ModuleExportName): string => (name.type === 'Identifier' ? name.name : name.value);

function parse(path: string): SourceFile {
  const text = readFileSync(path, 'utf8');
  const { program, comments } = parseSync(path, text);
  const docs = comments
    .filter(({ type, value }) => type === 'Block' && value.startsWith('*'))
    .map(({ end, value }): [number, string] => [
      text.length - text.slice(end).trimStart().length,
      value
        .replace(/^\s*\* ?/gm, '')
        .replace(/\s+/g, ' ')
        .trim(),
    ]);
  return { path, text, body: program.body, docs: new Map(docs) };
}

function declaredIn(statement: ESTree.Node, name: string): ESTree.Node | undefined {
  if (statement.type === 'VariableDeclaration')
    return statement.declarations.find(({ id }) => id.type === 'Identifier' && id.name === name);
  return 'id' in statement && statement.id?.type === 'Identifier' && statement.id.name === name ? statement : undefined;
}

/** Follows names through the app's files and blitkit's, by their syntax alone. Each file is read once. */
export class Declarations {
  readonly #files = new Map<string, SourceFile>();

  get paths(): string[] {
    return [...this.#files.keys()];
  }

  open(path: string): SourceFile {
    const file = this.#files.get(path) ?? parse(path);
    this.#files.set(path, file);
    return file;
  }

  /** A name as a file's own code sees it. */
  find(file: SourceFile, name: string, hops = 0): Declaration | undefined {
    for (const statement of file.body) {
      if (statement.type === 'ImportDeclaration') {
        const found = statement.specifiers.find(({ local }) => local.name === name);
        if (!found) continue;
        const imported = found.type === 'ImportSpecifier' ? nameOf(found.imported) : 'default';
        return this.#findIn(file, statement.source.value, imported, hops);
      }
      const node = declaredIn(('declaration' in statement && statement.declaration) || statement, name);
      if (node) return { file, node, doc: file.docs.get(statement.start) ?? '' };
    }
    return undefined;
  }

  /** A name as a file's importers see it. */
  findExport(file: SourceFile, name: string, hops = 0): Declaration | undefined {
    for (const statement of file.body) {
      if (statement.type === 'ExportDefaultDeclaration' && name === 'default')
        return { file, node: statement.declaration, doc: file.docs.get(statement.start) ?? '' };
      if (statement.type !== 'ExportNamedDeclaration') continue;
      if (statement.declaration && declaredIn(statement.declaration, name)) return this.find(file, name, hops);
      const local = statement.specifiers.find(({ exported }) => nameOf(exported) === name)?.local;
      if (local && statement.source) return this.#findIn(file, statement.source.value, nameOf(local), hops);
      if (local) return this.find(file, nameOf(local), hops);
    }
    for (const statement of file.body) {
      const found = statement.type === 'ExportAllDeclaration' && this.#findIn(file, statement.source.value, name, hops);
      if (found) return found;
    }
    return undefined;
  }

  #findIn(importer: SourceFile, specifier: string, name: string, hops: number): Declaration | undefined {
    const target = specifier.startsWith('.')
      ? resolve(dirname(importer.path), specifier)
      : ownEntry(specifier.replace(/^@(?=blitkit\/)/, ''));
    const path = EXTENSIONS.map((extension) => `${target?.replace(/\.[jt]sx?$/, '')}${extension}`).find((each) =>
      statSync(each, { throwIfNoEntry: false })?.isFile(),
    );
    if (!target || !path || hops > MOST_HOPS) return undefined;
    return this.findExport(this.open(normalizePath(path)), name, hops + 1);
  }
}
