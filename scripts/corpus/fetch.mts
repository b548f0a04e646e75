// Real packages that publish their sources, unpacked into the ignored folder .cache/corpus.
import { execSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { ROOT } from '../checkout.mjs';
import { link } from '../scratch.mjs';

interface Package {
  readonly version: string;
  /** The folder to lint. */
  readonly sources: string;
  /** What to leave out of it. */
  readonly omit?: RegExp;
  /** What its imports resolve to. */
  readonly needs?: readonly string[];
  readonly types?: readonly string[];
}

const PACKAGES: Readonly<Record<string, Package>> = {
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

export const CORPUS: readonly string[] = Object.keys(PACKAGES);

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
export function fetchCorpus(name: string): string {
  const entry = PACKAGES[name];
  if (!entry) throw new Error(`No package "${name}": choose from ${CORPUS.join(', ')}`);
  const { version, sources, omit, needs = [], types = [] } = entry;
  const directory = path.join(ROOT, '.cache/corpus', `${name.replace(/^@/, '').replace('/', '-')}-${version}`);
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

/** Copies a package to `copy`, which it returns. The dependencies are linked. */
export function copyCorpus(name: string, copy: string): string {
  const original = fetchCorpus(name);
  for (const entry of ['src', 'tsconfig.json', 'package.json'])
    fs.cpSync(path.join(original, entry), path.join(copy, entry), { recursive: true });
  link(path.join(copy, 'node_modules'), path.join(original, 'node_modules'));
  return copy;
}
