import { describe } from 'vitest';
import { examplesOf } from '../../support/examples';

const example = examplesOf('must-emit', {
  files: {
    'report.ts': `
      /** @mustEmit */
      export declare class Report { note(): this; /** @consumes */ emit(): void }
      export declare function getReport(): Report;
      export declare function create(): Report;`,
  },
});
const IMPORTS = `import { create, getReport, getReport as renamed, Report } from './report';`;

describe('a function without a visible body', () => {
  example(
    'looks a value up if its name says so',
    `${IMPORTS}
     declare const log: Record<'get' | 'current' | 'currentReport' | 'find_by_id' | 'lookup' | 'peek', () => Report>;
     declare const store: { findOne(id: number): Promise<Report>; findOne(): Report } | undefined;
     getReport().note(); renamed(); log.get(); log['current'](); log.currentReport(); log.find_by_id();
     log.lookup(); log.peek(); const found = await store?.findOne(1);
     abstract class Base { abstract getOpen(): Report; run(current: () => Report) { this.getOpen(); current(); } }`,
  );
  example(
    'makes one under any other name',
    `${IMPORTS}
     declare const log: Record<'get' | 'getter' | 'finding' | 'forget' | 'start', () => Report>;
     log.get(); «log.getter()»; «log.finding()»; «log.forget()»; «log.start()»; «create()»; «new Report()»;`,
  );
});

describe('a function with a body', () => {
  example(
    'is judged by it, and not by its name',
    `${IMPORTS}
     function getNew() { return create(); }
     const findNew: () => Report = () => new Report();
     function getOne(id: number): Report; function getOne(): Report; function getOne() { return create(); }
     «getNew()»; «findNew()»; «getOne(1)»;`,
  );
  example(
    'looks a value up if it may return a look-up',
    `${IMPORTS}
     declare function findOpen(): Report | undefined;
     const direct = () => getReport().note();
     async function kept() { const open = findOpen(); return open ?? create(); }
     function again(n: number): Report { return n > 0 ? again(n - 1) : create(); }
     direct(); await kept(); «again(1)»;`,
  );
});

example("OpenTelemetry's spans are owed by whoever starts them", {
  options: { types: [{ from: 'package', package: '@opentelemetry/api', name: 'Span', consumes: ['end'] }] },
  code: `import { context, trace } from '@opentelemetry/api';
    const tracer = trace.getTracer('shop');
    export function annotate() {
      trace.getSpan(context.active())?.setAttribute('user', 1);
      const span = trace.getActiveSpan();
      span?.addEvent('seen');
    }
    export function work(isCached: boolean) {
      tracer.startSpan('short').setAttribute('user', 1).end();
      tracer.startActiveSpan('lent', (span) => span.end());
      const span = «tracer.startSpan('long')»;
      if (isCached) return;
      span.end();
    }`,
});
