// Imports run one way, between packages and between the folders inside each.

/** Each package may import only those before it. */
const PACKAGES = [
  'packages/core',
  'fonts',
  'packages/driver',
  'packages/scene',
  'packages/plant',
  'packages/widgets',
  'apps',
];

/** The same inside a folder. A name is a sub-folder, or a file without its extension. */
const FOLDERS = {
  // core
  'packages/core/src': ['errors', 'geometry', 'os', 'files', 'assets'],

  // fonts
  'fonts/src': [
    ...['model', 'platform', 'unicode', 'shaping', 'paragraph', 'derived'],
    ...['bitmap', 'bdf', 'pfi', 'built-in', 'sfnt', 'outline', 'typefaces'],
  ],

  // driver
  'packages/driver/src': [
    ...['arguments', 'picture', 'files', 'input', 'bus', 'chip', 'setup'],
    ...['doctor', 'epson', 'emulator', 'trace', 'transports'],
  ],
  'packages/driver/src/epson': ['settings', 'drawing'],

  // scene
  'packages/scene/src': [
    'images',
    'vector',
    'pixels',
    'screen',
    'raster',
    'nodes',
    'svg',
    'diff',
    'memory',
    'plan',
    'layers',
    'planner',
    'display',
    'files',
  ],
  'packages/scene/src/svg': ['model', 'geometry', 'parts', 'read', 'render', 'drawing'],

  // plant
  'packages/plant/src': [
    'tags',
    'links',
    'storage',
    'journal',
    'history',
    'access',
    'stores',
    'alarms',
    'plant',
    'simulation',
    'disk',
    'export',
    'modbus',
    'mqtt',
  ],

  // widgets
  'packages/widgets/src': [
    'host',
    'text',
    'renderer',
    'runtime',
    'store',
    'time',
    'locale',
    'tags',
    'theme',
    'input',
    'components',
    'app',
    'calibration',
    'automation',
    'stories',
    'testing',
  ],
  'packages/widgets/src/components': [
    'layout',
    'image',
    'icon',
    'button',
    'overlay',
    'navigation',
    'input',
    'display',
    'plant',
  ],
  'packages/widgets/src/components/display': ['readings', 'rows', 'table', 'plot', 'trend', 'chart'],

  // the command
  'apps/cli/src': [
    'terminal',
    'output',
    'loading',
    'running',
    'watching',
    'building',
    'init',
    'commands',
    'program',
    'main',
  ],

  // the gallery
  'apps/gallery/src/page': ['ui', 'catalogue', 'running', 'details', 'preview', 'inspector'],
};

/** Entries that run in a browser too, so that nothing they reach may need Node. */
const BROWSER_ENTRIES = '^(fonts|packages/[^/]+)/src/index\\.ts$|^apps/gallery/src/page/main\\.tsx$';

function inOrder(prefix, names) {
  const pattern = (some) => `^${prefix}(${some.join('|')})(/|\\.tsx?$)`;
  return names.slice(0, -1).map((name, index) => ({
    name: `order-of-${prefix}${name}`,
    severity: 'error',
    from: { path: pattern([name]), pathNot: '\\.stories\\.tsx$' },
    to: { path: pattern(names.slice(index + 1)) },
  }));
}

module.exports = {
  forbidden: [
    ...inOrder('', PACKAGES),
    ...Object.entries(FOLDERS).flatMap(([folder, names]) => inOrder(`${folder}/`, names)),
    {
      name: 'parts-of-components-do-not-import-them',
      severity: 'error',
      from: { path: '^(packages/widgets/src/components/[^/]+)/[^/]+/', pathNot: '\\.stories\\.tsx$' },
      to: { path: '^$1/[^/]+$' },
    },
    {
      name: 'plant-imports-core-alone',
      severity: 'error',
      from: { path: '^packages/plant/' },
      to: { path: '^(fonts|packages/(driver|scene))/|/react/' },
    },
    {
      name: 'other-packages-by-their-entries',
      severity: 'error',
      from: { path: '^(fonts|packages/[^/]+|apps/[^/]+)/' },
      to: {
        dependencyTypes: ['local'],
        dependencyTypesNot: ['aliased'],
        path: '^(fonts|packages|apps)/',
        pathNot: '^$1/',
      },
    },
    {
      name: 'deprecated-entry',
      severity: 'error',
      from: {},
      to: { path: '^packages/driver/src/internal\\.ts$' },
    },
    {
      name: 'runs-in-a-browser',
      severity: 'error',
      from: { path: BROWSER_ENTRIES },
      to: { path: '^(node:)?(fs|fs/promises|path|os|net|child_process|module|crypto|url|zlib)$', reachable: true },
    },
  ],
  options: {
    parser: 'tsc',
    tsPreCompilationDeps: true,
    tsConfig: { fileName: 'tsconfig.json' },
    doNotFollow: { path: 'node_modules' },
    enhancedResolveOptions: { exportsFields: ['exports'], conditionNames: ['browser', 'import', 'default'] },
  },
};
