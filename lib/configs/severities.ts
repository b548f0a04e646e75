export type ConfigName = 'recommended' | 'strict';

const SEVERITIES: Readonly<Record<string, Readonly<Record<ConfigName, 'warn' | 'error'>>>> = {
  'on-unimplemented': { recommended: 'error', strict: 'error' },
  'must-use': { recommended: 'error', strict: 'error' },
  'must-emit': { recommended: 'error', strict: 'error' },
  'no-deprecated': { recommended: 'warn', strict: 'error' },
  'find-missing': { recommended: 'error', strict: 'error' },
  'valid-literals': { recommended: 'error', strict: 'error' },
  'valid-tags': { recommended: 'warn', strict: 'error' },
  deny: { recommended: 'error', strict: 'error' },
  warn: { recommended: 'warn', strict: 'warn' },
  // It never reports. As an error it also runs under `--quiet`.
  used: { recommended: 'error', strict: 'error' },
};

export function rulesOf(config: ConfigName): Record<string, 'warn' | 'error'> {
  return Object.fromEntries(
    Object.entries(SEVERITIES).map(([rule, severity]) => [`diagnostic/${rule}`, severity[config]]),
  );
}
