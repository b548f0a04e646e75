import type { Session } from '../compiler';
import type { Modules, sync } from './modules';
import { NativeProgram } from './program';

export class NativeSession implements Session {
  private readonly texts: Map<string, string>;
  private readonly changed = new Set<string>();
  private snapshot: sync.Snapshot | undefined;
  private current: NativeProgram | undefined;

  constructor(
    private readonly modules: Modules,
    private readonly api: sync.API,
    private readonly config: string,
    texts: ReadonlyMap<string, string>,
  ) {
    this.texts = new Map(texts);
  }

  get program(): NativeProgram {
    if (this.current && this.changed.size === 0) return this.current;
    const { snapshot: previous, config, changed } = this;
    const layer = (names: Iterable<string>): sync.CreateSnapshotParams['fileSystem'] => ({
      kind: 'layer',
      files: Object.fromEntries([...names].map((name) => [name, this.texts.get(name) ?? ''])),
    });
    this.snapshot = previous
      ? previous.update({
          fileSystem: layer(changed),
          fileNotifications: { changed: [...changed] },
          ensurePrograms: true,
        })
      : this.api.createSnapshot({
          openProjects: [config],
          ...(this.texts.size > 0 && { fileSystem: layer(this.texts.keys()) }),
        });
    const project = this.snapshot.getConfiguredProject(config);
    if (!project) throw new Error(`The compiler did not open ${config}`);
    const unchanged = new Map(this.current?.files);
    for (const name of changed) unchanged.delete(name);
    this.current = new NativeProgram(this.modules, this.api, project, this.texts, unchanged);
    previous?.dispose();
    changed.clear();
    return this.current;
  }

  edit(fileName: string, text: string): void {
    if (this.current?.files.get(fileName)?.text === text && !this.changed.has(fileName)) return;
    this.texts.set(fileName, text);
    this.changed.add(fileName);
  }

  close(): void {
    this.snapshot?.dispose();
  }
}
