import { configError } from '../check-options.ts';
import type { Tag, Tags, TagValue, TagValues } from './tag.ts';
import { WriteError } from './write-error.ts';

function stoppedAt(tag: Tag, { code, message, details }: WriteError, written: readonly string[]): WriteError {
  const before = written.length > 0 ? `written before it: ${written.join(', ')}` : 'nothing was written before it';
  return new WriteError(code, `${message}; ${before}`, { ...details, stoppedAt: tag.label, written });
}

/**
 * Writes several tags in the order given, such as a recipe. All are checked before any is sent, and each is confirmed
 * before the next. It stops at the first failure, whose `details` say how far it got.
 */
export async function writeAll<Group extends Tags>(tags: Group, values: Partial<TagValues<Group>>): Promise<void> {
  const writes = Object.entries(values).map(([name, value]): [Tag, TagValue] => {
    if (!Object.hasOwn(tags, name)) throw configError('writeAll', `there is no tag "${name}"`);
    if (value === undefined) throw configError('writeAll', `there is no value for tag "${name}"`);
    return [tags[name], value as TagValue];
  });
  for (const [tag, value] of writes) {
    const refusal = tag.refusal(value);
    if (refusal) throw stoppedAt(tag, refusal, []);
  }
  const written: string[] = [];
  for (const [tag, value] of writes) {
    await tag.write(value).catch((failure: WriteError) => {
      throw stoppedAt(tag, failure, written);
    });
    written.push(tag.name);
  }
}
