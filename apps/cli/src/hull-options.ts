import { type HullFileOptions, hullFileOptionsSchema, LENGTH_UNITS } from '@riverworthy/dossier';
import { type Command, InvalidArgumentError, Option } from 'commander';

/** Holds a typed option to the same terms as the dossier's field of that name. */
const checked = (name: keyof HullFileOptions, expected: string, parse: (typed: string) => unknown) =>
  function (typed: string) {
    const { success, data } = hullFileOptionsSchema.shape[name].safeParse(parse(typed));
    if (!success) throw new InvalidArgumentError(`Expected ${expected}.`);
    return data;
  };

const words = (typed: string) => typed.toLowerCase().split(/\s*,\s*/);
const toNumber = (typed: string) => (typed.trim() === '' ? NaN : Number(typed));

const another =
  (name: 'include' | 'exclude') =>
  (typed: string, earlier: string[] = []) =>
    checked(name, 'the name of a layer or body', () => [...earlier, typed])(typed) as string[];

/** Adds the options that say how to read a hull file. */
export const addHullOptions = (command: Command): Command =>
  command
    .addOption(
      new Option('--unit <unit>', 'unit of the file; metres unless it states its own').choices(LENGTH_UNITS),
    )
    .option(
      '--scale <factor>',
      'multiply every length, as for a model',
      checked('scale', 'a number above zero, such as 25 or 0.5', toNumber),
    )
    .option(
      '--axes <x,y,z>',
      "where the file's x, y and z point, such as forward,up,starboard",
      checked('axes', 'forward or aft, port or starboard, and up or down, in the order of x, y, z', words),
    )
    .option(
      '--origin <x,y,z>',
      "the point on the aft perpendicular, centreline and baseline, in the file's coordinates; or aft-keel",
      checked('origin', 'three numbers as X,Y,Z, or aft-keel', (typed) =>
        typed === 'aft-keel' ? typed : words(typed).map(toNumber),
      ),
    )
    .option('--mirror', 'the file holds one side only: add the other')
    .option(
      '--include <name>',
      'read only this layer or body; * stands for any text; may be repeated',
      another('include'),
    )
    .option('--exclude <name>', 'leave out this layer or body; may be repeated', another('exclude'));
