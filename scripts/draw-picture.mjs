// Draws the command's coloured output for examples/ as docs/output.svg. With --check, it only compares.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { stripVTControlCharacters } from 'node:util';

const root = new URL('..', import.meta.url);
const target = new URL('docs/output.svg', root);
const COLOURS = { 31: '#ff7b72', 32: '#7ee787', 33: '#e3b341', 34: '#79c0ff', 36: '#56d4dd', 39: '#e6edf3' };
const [CHARACTER, LINE, MARGIN] = [7.9, 18, 16];
const REPORTS = 4;

const env = { ...process.env, FORCE_COLOR: '1', NO_COLOR: '' };
const { stdout } = spawnSync(process.execPath, ['dist/cli/bin.js', 'examples'], { cwd: root, env, encoding: 'utf8' });
const lines = stdout.split('\n\n').slice(0, REPORTS).join('\n\n').split('\n');

function drawLine(line, index) {
  const style = { fill: COLOURS[39], weight: 'normal' };
  const spans = `\u001B[39m${line}`
    .split('\u001B[')
    .slice(1)
    .map((part) => {
      const [, code, text] = /^(\d+)m(.*)$/.exec(part);
      if (code in COLOURS) style.fill = COLOURS[code];
      else style.weight = code === '1' ? 'bold' : 'normal';
      const escaped = text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
      return text && `<tspan fill="${style.fill}" font-weight="${style.weight}">${escaped}</tspan>`;
    });
  return `<text xml:space="preserve" x="${MARGIN}" y="${MARGIN + LINE * (index + 1)}">${spans.join('')}</text>`;
}

const width = Math.ceil(
  Math.max(...lines.map((line) => stripVTControlCharacters(line).length)) * CHARACTER + 2 * MARGIN,
);
const height = (lines.length + 1) * LINE + 2 * MARGIN;
const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" font-family="Menlo, 'DejaVu Sans Mono', Consolas, monospace" font-size="13">
<rect width="100%" height="100%" rx="8" fill="#0d1117"/>
${lines.map(drawLine).join('\n')}
</svg>
`;

if (!process.argv.includes('--check')) fs.writeFileSync(target, svg);
else if (fs.readFileSync(target, 'utf8') !== svg) {
  console.error('docs/output.svg is out of date: run `npm run generate`');
  process.exitCode = 1;
}
