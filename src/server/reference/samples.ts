import { inspect } from 'node:util';
import { type Parameter, type ReferenceSpec, resolve, type SpecOperation } from './spec';

/** An example request for an operation, built from the spec's examples. */
interface ExampleCall {
  baseUrl: string;
  parameters: Parameter[];
  body?: { type: string; value: unknown };
}

/** An operation's curl and SDK samples, as Redoc's `x-codeSamples`. */
export function codeSamples(spec: ReferenceSpec, path: string, method: string, operation: SpecOperation) {
  const call = exampleCall(spec, operation);
  const template = operation['x-facade'];
  const curl = { lang: 'Shell', label: 'curl', source: curlSample(call, path, method, operation) };
  if (!template) return [curl];
  // Redoc has no grammar for TypeScript.
  return [curl, { lang: 'JavaScript', label: 'TypeScript', source: facadeSample(call, template, operation) }];
}

function exampleCall({ servers, components }: ReferenceSpec, operation: SpecOperation): ExampleCall {
  const parameters = (operation.parameters ?? [])
    .map((parameter) => resolve(parameter, components.parameters))
    .filter(({ example }) => example !== undefined);
  const contents = Object.entries(operation.requestBody?.content ?? {});
  const [type, media] = contents.find(([type]) => type === 'application/json') ?? contents[0] ?? [];
  const [named] = Object.values(media?.examples ?? {});
  const value = named ? resolve(named, components.examples).value : media?.example;
  return { baseUrl: servers[0]?.url ?? '', parameters, body: type ? { type, value } : undefined };
}

const examplesIn = (location: string, { parameters }: ExampleCall) =>
  parameters
    .filter((parameter) => parameter.in === location)
    .map(({ name, example }) => [name, example] as const);

const shellQuote = (text: string) => `'${text.replaceAll("'", "'\\''")}'`;

function curlSample(call: ExampleCall, path: string, method: string, { security }: SpecOperation): string {
  const filledPath = examplesIn('path', call).reduce(
    (text, [name, example]) => text.replace(`{${name}}`, encodeURIComponent(String(example))),
    path,
  );
  const query = String(
    new URLSearchParams(examplesIn('query', call).map(([name, value]) => [name, String(value)])),
  );
  const url = call.baseUrl + filledPath + (query && `?${query}`);
  const lines = [`curl ${method === 'get' ? '' : `-X ${method.toUpperCase()} `}${shellQuote(url)}`];
  if (security?.length) lines.push('-H "Authorization: Bearer $EVALGUARD_API_KEY"');
  for (const [name, value] of examplesIn('header', call)) lines.push(`-H ${shellQuote(`${name}: ${value}`)}`);
  if (call.body) {
    const { type, value } = call.body;
    const text = typeof value === 'string' ? value : JSON.stringify(value, null, 2);
    lines.push(`-H ${shellQuote(`Content-Type: ${type}`)}`, `--data-raw ${shellQuote(text)}`);
  }
  return lines.join(' \\\n  ');
}

const literal = (value: unknown) =>
  inspect(value, { depth: null, breakLength: 64, maxArrayLength: null, maxStringLength: null });

function facadeSample(
  call: ExampleCall,
  template: string,
  { operationId, responses }: SpecOperation,
): string {
  const query = examplesIn('query', call);
  const values = new Map<string, unknown>([
    ...call.parameters.map(({ name, example }) => [name, example] as const),
    ['query', Object.fromEntries(query)],
    ['body', call.body?.value],
  ]);
  const shown = query.length > 0 ? template : template.replace(/(, )?\{query\}\)$/, ')');
  const expression = shown.replace(/\{(\w+)\}/g, (placeholder, name: string) => {
    if (values.get(name) !== undefined) return literal(values.get(name));
    throw new Error(
      `The x-facade of ${operationId} uses ${placeholder}, which has no example. Add one to the spec.`,
    );
  });
  const usage = /\.list\w*\(/.test(template)
    ? `const list = ${expression};\nfor await (const item of list) console.log(item);`
    : '204' in responses
      ? `await ${expression};`
      : `const result = await ${expression};\nconsole.log(result);`;
  const client = `const eg = new EvalGuard(${literal({ baseUrl: call.baseUrl })});`;
  return `import { EvalGuard } from 'evalguard-sdk';\n\n${client}\n${usage}`;
}
