import { examplesOf } from '../../support/examples';

const example = examplesOf('valid-literals', { rules: { 'valid-tags': 'error' }, reportedBy: ['valid-tags'] });
const ALIAS = `type A = string | number; const a: A[] = ['wrong', -5];`;
const FUNCTION = `declare function f(name: string): void; f('wrong');`;

for (const [tag, item, message] of [
  ['@accepts(pattern = «"("», min = 0)', ALIAS, /`\(` is no valid pattern: missing closing \)/],
  ['@accepts(pattern = «"(?!a)b"»)', ALIAS, /look-arounds and back-references/],
  ['@accepts(pattern = «"((a{999}){999}){999}"»)', ALIAS, /pattern/],
  ['@accepts(table = «"./absent.json"»)', ALIAS, /`.\/absent.json` does not exist/],
  ['@accepts(min = «2», max = 1)', ALIAS, /`2` is greater than `max`/],
  ['@accepts(min = «"few"», pattern = "a")', ALIAS, /`few` is not a number/],
  ['@accepts(min = «few»)', ALIAS, /in quotes/],
  ['@accepts(pattern = «1»)', ALIAS, /in quotes/],
  ['@accepts(pattern = "a", «flags» = "i")', ALIAS, /Unknown option `flags`/],
  ['«@accepts»(message = "no")', ALIAS, /`pattern` is missing/],
  ['@accepts(min = -9, message = "«{value}»")', ALIAS, /did you mean `{Value}`/],
  ['@accepts(min = -9)\n«@accepts»(min = 0)', ALIAS, /only the first counts/],
  ['@accepts(param = «"a"», min = 0)', ALIAS, /`a` is no parameter/],
  ['@accepts(param = «"nmae"», pattern = "a")', FUNCTION, /`nmae` is no parameter here: use `name`/],
  ['@accepts(«parm» = "name", pattern = "a")', FUNCTION, /did you mean `param`/],
  ['«@accepts»(pattern = "a")', FUNCTION, /no effect without `param/],
  ['@accepts(param = "name", pattern = ".*")\n«@accepts»(param = "name", pattern = "a")', FUNCTION, /is repeated/],
  ['«@accepts»(pattern = "a")', `let a: string = 'wrong';`, /belongs on a type alias or a property/],
  ['«@accepts»(pattern = "a")', `interface A { a: string } const a: A = { a: 'wrong' };`, /belongs on a type alias/],
  ['«@accepts»(param = "n", min = 1)', 'class A { constructor(n: number) {} } new A(0);', /belongs on a type alias/],
] as const) {
  example(`${JSON.stringify(tag)} is reported only to its author`, {
    code: `/** ${tag} */\n${item}`,
    messages: [message],
  });
}
