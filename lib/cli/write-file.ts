import fs from 'node:fs';
import path from 'node:path';

/** Replaces a file in one step, so that a full disk or an interrupt leaves the old text. A link stays a link. */
export function writeAtomically(file: string, text: string): void {
  const target = targetOf(file);
  const old = fs.statSync(target, { throwIfNoEntry: false });
  // A rename would replace a device or a pipe, and would part a file from its other names.
  if (old && (!old.isFile() || old.nlink > 1)) {
    fs.writeFileSync(target, text);
    return;
  }
  // A rename asks only the folder for permission.
  if (old) fs.accessSync(target, fs.constants.W_OK);
  const temporary = path.join(path.dirname(target), `.${crypto.randomUUID()}.tmp`);
  try {
    fs.writeFileSync(temporary, text, { flag: 'wx', mode: old?.mode });
    if (old) {
      keepOwner(temporary, old);
      fs.chmodSync(temporary, old.mode);
    }
    fs.renameSync(temporary, target);
  } catch (error) {
    fs.rmSync(temporary, { force: true });
    if (error instanceof Error) error.message = error.message.replaceAll(temporary, () => target);
    throw error;
  }
}

/** Where the links end, even if nothing is there yet. `statSync` throws on a cycle. */
function targetOf(file: string): string {
  const stats = fs.statSync(file, { throwIfNoEntry: false });
  if (stats) return stats.isFile() ? fs.realpathSync(file) : file;
  if (!fs.lstatSync(file, { throwIfNoEntry: false })) return file;
  return targetOf(path.resolve(fs.realpathSync(path.dirname(file)), fs.readlinkSync(file)));
}

/** In a container that runs as root, the user's files must stay the user's. */
function keepOwner(file: string, { uid, gid }: fs.Stats): void {
  try {
    fs.chownSync(file, uid, gid);
  } catch {
    // Only root may give a file away.
  }
}
