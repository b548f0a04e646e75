// Real packages that publish their sources, unpacked into the ignored folder .cache/corpus.
import { execSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../../.cache/corpus', import.meta.url));

/** `sources` is the folder to lint, `omit` what to leave out of it, and `needs` what its imports resolve to. */
export const PACKAGES = {
  rxjs: { version: '7.8.2', sources: 'src', omit: /Rx\.global\.js$/ },
  zod: { version: '3.25.76', sources: 'src', omit: /[\\/](?:tests|benchmarks)$/ },
  effect: { version: '3.17.7', sources: 'src' },
  immer: { version: '10.1.1', sources: 'src' },
  mobx: { version: '6.13.7', sources: 'src' },
  '@tanstack/react-query': { version: '5.83.0', sources: 'src', needs: ['react@19', '@types/react@19'] },
  '@reduxjs/toolkit': { version: '2.8.2', sources: 'src', omit: /[\\/]tests$/, needs: ['react@19', '@types/react@19'] },
  '@tanstack/react-router': { version: '1.128.0', sources: 'src', needs: ['react@19', '@types/react@19'] },
  preact: { version: '10.26.9', sources: 'src' },
  undici: { version: '6.21.3', sources: 'lib', needs: ['@types/node@20'], types: ['node'] },
};

export const BENCHMARKED = ['rxjs', 'zod', 'effect'];

const COMPILER_OPTIONS = {
  strict: true,
  target: 'es2022',
  module: 'esnext',
  moduleResolution: 'bundler',

  allowJs: true,
  skipLibCheck: true,
  noEmit: true,
};

/** Returns the folder of a package's sources, which has a plain strict tsconfig beside `src`. */
export function fetchCorpus(name) {
  const { version, sources, omit, needs = [], types = [] } = PACKAGES[name];
  const directory = path.join(ROOT, `${name.replace(/^@/, '').replace('/', '-')}-${version}`);
  const tsconfig = path.join(directory, 'tsconfig.json');
  if (fs.existsSync(tsconfig)) return directory;
  fs.mkdirSync(directory, { recursive: true });
  fs.writeFileSync(path.join(directory, 'package.json'), '{}');
  const wanted = [`${name}@${version}`, ...needs].join(' ');
  execSync(`npm install --no-save --no-package-lock --ignore-scripts --legacy-peer-deps ${wanted}`, {
    cwd: directory,
    stdio: ['ignore', 'ignore', 2],
  });
  const installed = path.join(directory, 'node_modules', name);
  fs.cpSync(path.join(installed, sources), path.join(directory, 'src'), {
    recursive: true,
    filter: (file) => !omit?.test(file),
  });
  // With the package's name above them, presets apply to its sources as they do in its own repository.
  fs.writeFileSync(path.join(directory, 'package.json'), JSON.stringify({ name, version }));
  // `react-jsx` makes every file import React's types.
  const jsx = needs.includes('react@19') ? 'react-jsx' : 'preserve';
  fs.writeFileSync(
    tsconfig,
    JSON.stringify({ compilerOptions: { ...COMPILER_OPTIONS, jsx, types }, include: ['src'] }),
  );
  return directory;
}
