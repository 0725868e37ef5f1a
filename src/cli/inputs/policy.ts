import { formatProblem } from '../../catalog/problem';
import type { DefinitionSource, Source } from '../../service/source';
import { memoryDefinitions } from '../../service/sources/memory';
import { sortById } from '../../service/sources/queries';
import { indexById } from '../../shared/collections';
import { printToStderr } from '../output';
import { isFileOption } from './arguments';

/** The definitions of both sources. If both define an id, `preferred` wins. */
const merge =
  (preferred: DefinitionSource, fallback: DefinitionSource): DefinitionSource['definitions'] =>
  async (kind, ids) =>
    sortById(
      indexById([
        ...(await fallback.definitions(kind, ids)),
        ...(await preferred.definitions(kind, ids)),
      ]).values(),
    );

/** Adds the policy that `--policy` names to a source, if it is a file or the starter policy. */
export async function applyPolicyOption(
  source: Source,
  option: string | undefined,
): Promise<{ source: Source; policy_id?: string; isLocal?: boolean }> {
  if (option && isFileOption(option, 'policy')) {
    const { readPolicyFile } = await import('../../catalog/policies');
    const policy = readPolicyFile(option, (warning) => printToStderr(formatProblem(warning)));
    const definitions = { model: [], metric: [], task: [], guardrail: [], policy: [policy] };
    const file = memoryDefinitions({ definitions, benchmarks: [] });
    return { source: { ...source, definitions: merge(file, source) }, policy_id: policy.id, isLocal: true };
  }
  if (option !== 'starter' || (await source.definitions('policy', [option])).length)
    return { source, policy_id: option };
  const starter = memoryDefinitions((await import('../../catalog/starter')).starterCatalog());
  return { source: { ...source, definitions: merge(source, starter) }, policy_id: option, isLocal: true };
}
