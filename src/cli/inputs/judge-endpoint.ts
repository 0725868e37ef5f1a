import type { Endpoint } from '../../run/chat';
import { readEndpointFile } from '../../run/endpoints/file';
import { createEndpoint, type EndpointFlags } from '../../run/endpoints/index';
import { CommandError } from '../errors';
import type { JudgeFlags } from '../run-options';

/** The model under test, and the options that made it. */
interface TestedModel {
  endpoint: Endpoint;
  flags: EndpointFlags;
}

/** A URL with a variable in it is equal only to itself. */
function originOf({ identity }: Endpoint): string {
  const url = String(identity.base_url ?? identity.url);
  return URL.canParse(url) && !url.includes('${') ? new URL(url).origin : url;
}

/**
 * The judge that a command's options name, if any. Beside a `tested` model, `--judge` alone uses that model's server.
 * A judge on another server gets a key only if its variable is named, since the default one may hold the tested model's.
 */
export function createJudge(options: JudgeFlags, tested?: TestedModel): Endpoint | undefined {
  const { judge: model, judgeBaseUrl: baseUrl, judgeApiKeyEnv: apiKeyEnv, judgeEndpoint: path } = options;
  if ((model ?? baseUrl ?? apiKeyEnv ?? path) === undefined) return undefined;
  const file = path === undefined ? {} : readEndpointFile(path);
  if (!(model ?? file.model))
    throw new CommandError('Name the judge with --judge, or with `model` in the file of --judge-endpoint.');
  const flags = { model, baseUrl, apiKeyEnv };
  if (!tested) return createEndpoint(flags, file);

  const testedFile = tested.flags.file === undefined ? {} : readEndpointFile(tested.flags.file);
  const testedKeyEnv = tested.flags.apiKeyEnv ?? testedFile.api_key_env;
  if ((baseUrl ?? path) === undefined) {
    if (testedFile.url)
      throw new CommandError('The judge needs its own endpoint. Add --judge-base-url or --judge-endpoint.');
    const { api, base_url, headers } = testedFile;
    return createEndpoint(
      { model, api: tested.flags.api, baseUrl: tested.flags.baseUrl, apiKeyEnv: apiKeyEnv ?? testedKeyEnv },
      { api, base_url, headers },
    );
  }
  const apart = createEndpoint({ ...flags, withoutDefaultKey: true }, file);
  return originOf(apart) === originOf(tested.endpoint)
    ? createEndpoint(flags, { api_key_env: testedKeyEnv, ...file })
    : apart;
}
