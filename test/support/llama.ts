import { execFile, spawn } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import { checkout } from './paths';
import { pythonWith } from './python';

const exec = promisify(execFile);

const LLAMA_BUILD = '9222';
/** The smallest SmolLM2 that calls tools. */
const REPOSITORY = 'HuggingFaceTB/SmolLM2-360M-Instruct';
/** The converter takes no revision, so the weights are pinned by the hash of its output. */
const MODEL_SHA256 = 'cece2ac12517493bae1c3646157cafade527c3da75719a56b1cee7db89901d17';
const MODEL = 'smollm2';
const START_TIMEOUT_MS = 120_000;
const cache = join(checkout, '.cache');

function sharedTool(name: string): string {
  const file = join(checkout, '../shared/tools', name);
  if (!existsSync(file)) throw new Error(`This test needs ../shared/tools/${name}. See CONTRIBUTING.md.`);
  return file;
}

async function installServer(): Promise<string> {
  const prefix = join(cache, `llama.cpp-${LLAMA_BUILD}`);
  // Written last, so that an interrupted install starts over.
  const marker = join(prefix, 'installed');
  if (!existsSync(marker)) {
    if (!(await exec('micromamba', ['--version']).catch(() => false)))
      throw new Error('This test needs micromamba to install llama.cpp. Install it, and put it on the PATH.');
    rmSync(prefix, { recursive: true, force: true });
    const packages = ['--override-channels', '--channel=conda-forge', `llama.cpp=${LLAMA_BUILD}=cpu*`];
    const folders = [`--root-prefix=${join(cache, 'mamba')}`, `--prefix=${prefix}`];
    await exec('micromamba', ['create', '--yes', '--quiet', ...folders, ...packages]);
    writeFileSync(marker, '');
  }
  return join(prefix, 'bin/llama-server');
}

async function convertModel(converter: string): Promise<string> {
  const file = join(cache, `${MODEL}-${MODEL_SHA256.slice(0, 16)}.gguf`);
  if (existsSync(file)) return file;
  const python = await pythonWith('gguf', { minMinorVersion: 11 });
  const unchecked = `${file}.part`;
  const env = { ...process.env, HF_HUB_CACHE: join(cache, 'huggingface') };
  await exec(python, [converter, REPOSITORY, unchecked], { env });
  const hash = createHash('sha256').update(readFileSync(unchecked)).digest('hex');
  if (hash !== MODEL_SHA256)
    throw new Error(
      `${REPOSITORY} or its converter changed. If that is expected, set MODEL_SHA256 in test/support/llama.ts to ${hash}.`,
    );
  renameSync(unchecked, file);
  return file;
}

/**
 * Starts llama.cpp's server with SmolLM2 on a free loopback port, and resolves once the model is loaded. The first
 * call installs both into .cache/.
 */
export async function startLlama() {
  const [converter, template] = [sharedTool('to_gguf.py'), sharedTool('tools.jinja')];
  mkdirSync(cache, { recursive: true });
  const [program, weights] = await Promise.all([installServer(), convertModel(converter)]);
  const child = spawn(
    program,
    [
      ...['--model', weights, '--alias', MODEL, '--chat-template-file', template],
      ...['--host', '127.0.0.1', '--port', '0', '--offline', '--no-webui'],
      ...['--ctx-size', '4096', '--parallel', '2', '--threads', '1'],
    ],
    { stdio: ['ignore', 'ignore', 'pipe'] },
  );
  let log = '';
  child.stderr.setEncoding('utf8').on('data', (text) => {
    log += text;
  });
  await once(child, 'spawn');
  const exited = once(child, 'close');
  const kill = () => child.kill('SIGKILL');
  process.once('exit', kill);
  async function stop() {
    process.off('exit', kill);
    kill();
    await exited;
  }

  const deadline = Date.now() + START_TIMEOUT_MS;
  while (child.exitCode === null && !child.signalCode && Date.now() < deadline) {
    const origin = /http:\/\/127\.0\.0\.1:[1-9]\d*(?=\s)/.exec(log)?.[0];
    if (origin && (await fetch(`${origin}/health`)).ok)
      return { baseUrl: `${origin}/v1`, model: MODEL, stop };
    await sleep(100);
  }
  await stop();
  throw new Error(`llama-server did not start:\n${log}`);
}
