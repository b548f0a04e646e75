// Draws the command's coloured output for examples/ as docs/output.svg. With --check, it only compares.
import { spawnSync } from 'node:child_process';
import { stripVTControlCharacters } from 'node:util';
import { COMMAND, ROOT } from './checkout.mjs';
import { writeGenerated } from './generated-file.mjs';

const PLAIN = '#e6edf3';
const COLOURS: Partial<Record<string, string>> = {
  31: '#ff7b72',
  32: '#7ee787',
  33: '#e3b341',
  34: '#79c0ff',
  36: '#56d4dd',
  39: PLAIN,
};
const [CHARACTER, LINE, MARGIN] = [7.9, 18, 16];
const REPORTS = 4;

const env = { ...process.env, FORCE_COLOR: '1', NO_COLOR: '' };
const { stdout } = spawnSync(process.execPath, [COMMAND, 'examples'], { cwd: ROOT, env, encoding: 'utf8' });
const lines = stdout.split('\n\n').slice(0, REPORTS).join('\n\n').split('\n');

function drawLine(line: string, index: number): string {
  const style = { fill: PLAIN, weight: 'normal' };
  const spans = `\u001B[39m${line}`
    .split('\u001B[')
    .slice(1)
    .map((part) => {
      const [, code = '', text = ''] = /^(\d+)m(.*)$/.exec(part) ?? [];
      const colour = COLOURS[code];
      if (colour) style.fill = colour;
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

writeGenerated('docs/output.svg', svg);
