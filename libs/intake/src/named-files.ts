import { InputError, type Problem, quoted } from '@riverworthy/input';
import { mebibytes } from '@riverworthy/tables';
import { DOSSIER_LIMITS } from './limits';
import { type Place, problemAt } from './written';

/** Gives a file that a dossier names, or nothing when there is none. It may throw `InputError` with a better reason. */
export type OpenFile = (name: string) => Promise<Uint8Array | undefined>;

/** The files that a dossier names. Each is opened once, and what cannot be opened is reported where it is named. */
export class NamedFiles {
  readonly problems: Problem[] = [];
  private readonly opened = new Map<string, Uint8Array | undefined>();
  private bytes = 0;

  constructor(private readonly open: OpenFile) {}

  async content(name: string, place: Place, path: string): Promise<Uint8Array | undefined> {
    if (this.opened.has(name)) return this.opened.get(name);
    const { files, fileBytes } = DOSSIER_LIMITS;
    const refusal = (message: string) => new InputError(problemAt(place, message, path));
    if (this.opened.size === files) throw refusal(`The dossier names more than ${files} files`);

    let reason = 'It did not come with the dossier';
    const content = await this.open(name).catch((error: unknown) => {
      if (!(error instanceof InputError)) throw error;
      reason = error.problems[0].message;
      return undefined;
    });
    if (!content) this.problems.push(problemAt(place, `Cannot read ${quoted(name)}. ${reason}`, path));
    if ((this.bytes += content?.length ?? 0) > fileBytes)
      throw refusal(`The files that the dossier names hold more than ${mebibytes(fileBytes)}`);
    this.opened.set(name, content);
    return content;
  }
}
