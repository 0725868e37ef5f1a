import { startProcess } from './built';

/** An OpenAI-compatible chat server that answers "What is N + 1?". Its argument is the delay in milliseconds. */
const SERVER = `
const delay = Number(process.argv[1]);
const server = require('node:http').createServer((request, response) => {
  let body = '';
  request.on('data', (chunk) => (body += chunk)).on('end', () => {
    const content = 'ANSWER: ' + (Number(/What is (\\d+)/.exec(body)[1]) + 1);
    const choices = [{ index: 0, message: { role: 'assistant', content }, finish_reason: 'stop' }];
    const reply = JSON.stringify({ choices, usage: { prompt_tokens: 30, completion_tokens: 4 } });
    response.setHeader('content-type', 'application/json');
    if (delay) setTimeout(() => response.end(reply), delay);
    else response.end(reply);
  });
});
server.listen(0, '127.0.0.1', () => console.log('http://127.0.0.1:' + server.address().port + '/v1'));
`;

/** The least that a runner must do: ask and compare. Its arguments are the URL, the count and the concurrency. */
export const FETCH_LOOP = `
const [url, count, concurrency] = process.argv.slice(1);
let next = 0;
async function work() {
  for (let index = next++; index < Number(count); index = next++) {
    const response = await fetch(url + '/chat/completions', {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify({ model: 'stub', messages: [{ role: 'user', content: 'What is ' + index + ' + 1?' }] }),
    });
    const { choices } = await response.json();
    if (choices[0].message.content !== 'ANSWER: ' + (index + 1)) throw new Error('Wrong answer');
  }
}
for (let worker = 0; worker < Number(concurrency); worker += 1) work();
`;

/** Starts the model in a separate process, so that the benchmark measures only its callers. */
export const startModelStub = (delayMs: number) => startProcess(['--eval', SERVER, String(delayMs)]);
