import { type Command, InvalidArgumentError, Option } from 'commander';

interface GalleryOptions {
  readonly build?: string;
  readonly host?: string | true;
  readonly port?: number;
  readonly json?: boolean;
}

function parsePort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65535) return Number(text);
  throw new InvalidArgumentError('A port is a whole number from 0 to 65535.');
}

async function gallery(folders: string[], { build, host, port, json }: GalleryOptions): Promise<void> {
  const { announce, buildGallery, serveGallery } = await import('@blitkit/gallery');
  if (build === undefined)
    return announce(await serveGallery(folders, { host: host === true ? '0.0.0.0' : host || undefined, port }));
  if (process.stderr.isTTY) console.error('Building...');
  const { storyFiles, bytes } = await buildGallery(folders, build);
  const files = `${storyFiles} story ${storyFiles === 1 ? 'file' : 'files'}`;
  if (json) console.log(JSON.stringify({ out: build, storyFiles, bytes }, null, 2));
  else console.log(`Built ${files} into ${build} (${(bytes / 1e6).toFixed(1)} MB). Any web server can serve it.`);
}

export function addGalleryCommand(program: Command): void {
  program
    .command('gallery')
    .description('browse and inspect stories in a browser, or build them into a static site')
    .argument('[dir...]', 'folders to search for *.stories.tsx files', ['.'])
    .option('--port <number>', 'the port to listen on (default: the first free one from 6781)', parsePort)
    .option('--host [address]', 'let other machines connect: listen on this address, or on all (default: localhost)')
    .addOption(
      new Option('--build <out>', 'write a static site into this folder, and exit').conflicts(['port', 'host']),
    )
    .option('--json', "print a build's figures as JSON")
    .addHelpText(
      'after',
      '\nExamples:\n  blitkit gallery src\n  blitkit gallery src --port 8080 --host\n  blitkit gallery src --build site',
    )
    .action(gallery);
}
