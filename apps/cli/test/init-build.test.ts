import { cpSync, existsSync, readdirSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { writeStarter } from '../src/init/starter.ts';
import { program } from '../src/program.ts';
import { blitkitSync as blitkit, nodeSync as node, ROOT, scratchFolders } from './processes.ts';

const folderWith = scratchFolders();

describe('init', () => {
  test('adds to a package.json, and keeps what is there', async () => {
    const mine = { name: 'mine', scripts: { start: 'mine' }, dependencies: { blitkit: 'file:b.tgz', vitest: '4.0.0' } };
    const folder = folderWith({ 'package.json': `\ufeff${JSON.stringify(mine)}`, 'README.md': 'Mine' });
    await writeStarter(folder);
    const manifest = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
    expect(manifest).toMatchObject({ ...mine, type: 'module', scripts: { start: 'mine', build: expect.any(String) } });
    expect(manifest.devDependencies).not.toHaveProperty('vitest');
    expect(readFileSync(join(folder, 'README.md'), 'utf8')).toBe('Mine');
    expect(readdirSync(join(folder, 'src')).sort()).toEqual([
      'app.stories.tsx',
      'app.test.tsx',
      'app.tsx',
      'boiler.ts',
      'screen.tsx',
    ]);
  });

  test.each([
    [{ 'src/app.tsx': 'mine' }, /already has src\/app.tsx; nothing was written/],
    [{ 'package.json': '{' }, /package.json: cannot be understood/],
  ])('writes nothing when something is in the way: %o', async (files, message) => {
    const folder = folderWith(files);
    await expect(writeStarter(folder)).rejects.toThrow(message);
    expect(readdirSync(folder)).toHaveLength(1);
  });
});

describe('build', () => {
  test('takes the files that the app names along, and leaves other files in the folder alone', () => {
    const folder = folderWith({
      'out/calibration.json': '{}',
      'src/app.tsx': `
        import { fileURLToPath } from 'node:url';
        import { loadFont } from 'blitkit/driver/node';
        import { Icon, Label } from 'blitkit/widgets';
        const font = await loadFont(fileURLToPath(new URL('../my font.pfi', import.meta.url)));
        export const options = { onFrame: () => { console.log(font.height, process.env.NODE_ENV); process.exit(); } };
        export default () => <><Icon name="pump" /><Label font={font}>Hello</Label></>;`,
    });
    for (const ending of ['pfi', 'pbm'])
      cpSync(join(ROOT, `fonts/Ascii7x11.${ending}`), join(folder, `my font.${ending}`));
    for (const _ of ['first', 'again'])
      expect(blitkit('build', join(folder, 'src/app.tsx'), '--out', join(folder, 'out')).stderr).toBe('');
    const deployed = join(folderWith(), 'deployed');
    renameSync(join(folder, 'out'), deployed);
    rmSync(folder, { recursive: true });
    expect(node(join(deployed, 'main.mjs'))).toMatchObject({ stdout: '11 production\n', stderr: '' });
    expect(existsSync(join(deployed, 'calibration.json'))).toBe(true);
  });

  test('refuses a folder that holds a project, and places a syntax error', () => {
    const folder = folderWith({ 'package.json': '{}', 'app.tsx': 'export default () => <a>;\n' });
    const app = join(folder, 'app.tsx');
    expect(blitkit('build', app, '--out', folder)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('which no build made'),
    });
    expect(blitkit('build', app, '--out', join(folder, 'out'))).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/app.tsx:2:1: /),
    });
    expect(readdirSync(folder).sort()).toEqual(['app.tsx', 'package.json']);
  });
});

const commandsUnder = (command) => [command, ...command.commands.flatMap(commandsUnder)];

test.each(commandsUnder(program).map((command) => [command.name(), command]))(
  '%s has help with examples',
  (_, command) => {
    let help = '';
    command.configureOutput({ writeOut: (text) => (help += text) }).outputHelp();
    expect(help).toMatch(/Examples?:\n +blitkit /);
  },
);
