import type { InlineConfig } from 'vite';
import { assetUrls } from './asset-urls.ts';
import { entryModule } from './entry-module.ts';
import { PAGE_FOLDER, runningCopy } from './running-copy.ts';

/** What serving and building share. No configuration is read from the stories' surroundings. */
export function viteConfig(folders: readonly string[], mode: 'development' | 'production'): InlineConfig {
  return {
    mode,
    root: PAGE_FOLDER,
    configFile: false,
    envDir: false,
    publicDir: false,
    clearScreen: false,
    logLevel: 'silent',
    css: { postcss: {} },
    define: { 'process.env.NODE_ENV': JSON.stringify(mode) },
    oxc: { jsx: { runtime: 'automatic', importSource: 'react', development: mode === 'development' } },
    // Deduplicated packages are resolved from the root, which lies in the running copy.
    resolve: { dedupe: ['react', 'react-dom'] },
    assetsInclude: ['**/*.{pbm,pfi,bdf,ttc}'],
    plugins: [runningCopy(), assetUrls(), entryModule(folders)],
  };
}
