// An ESLint rule for this repository: imports in lib/ run only down the layout that docs/architecture.md describes.
import path from 'node:path';
import { fileURLToPath } from 'node:url';

const LIB = fileURLToPath(new URL('../lib', import.meta.url));

const LAYERS = 'cli formatter index configs rules analysis diagnostic program compiler tags find-missing'.split(' ');

/** The packages that a layer may import, where that is restricted. */
const PACKAGES = { tags: ['fastest-levenshtein'], 'find-missing': [] };

function placeOf(file) {
  const [layer, subject] = path.relative(LIB, file).replace(/\.ts$/, '').split(path.sep);
  return { layer: layer || 'index', subject };
}

export const layout = {
  meta: {
    type: 'problem',
    schema: [],
    messages: {
      wrongWay: '`{{from}}` may not import `{{to}}`',
      report: 'Only lib/diagnostic/report.ts may call `context.report`',
    },
  },
  create(context) {
    const from = placeOf(context.filename);
    const isAllowed = (module) => {
      if (!module.startsWith('.')) return PACKAGES[from.layer]?.includes(module) ?? true;
      const to = placeOf(path.resolve(path.dirname(context.filename), module));
      if (from.layer === 'analysis' && to.layer === 'analysis') return from.subject === to.subject;
      return LAYERS.includes(from.layer) && LAYERS.indexOf(from.layer) <= LAYERS.indexOf(to.layer);
    };
    return {
      'ImportDeclaration, ExportAllDeclaration, ExportNamedDeclaration[source], ImportExpression'({ source }) {
        if (!isAllowed(String(source.value)))
          context.report({ node: source, messageId: 'wrongWay', data: { from: from.layer, to: source.value } });
      },
      'CallExpression > MemberExpression.callee[property.name="report"]'(node) {
        if (context.filename !== path.join(LIB, 'diagnostic/report.ts')) context.report({ node, messageId: 'report' });
      },
    };
  },
};
