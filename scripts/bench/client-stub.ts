import { startProcess } from './built';

export const LIST_LENGTH = 10_000;
export const PAGE_DELAY_MS = 20;

/** Returns a page of tasks after a delay if the URL has a query, and otherwise one small record immediately. */
const SOURCE = `
const server = require('node:http').createServer((request, response) => {
  response.setHeader('content-type', 'application/json');
  if (!request.url.includes('?')) return response.end('{"id":"hellaswag","name":"HellaSwag"}');
  const query = new URL(request.url, 'http://stub').searchParams;
  const [offset, limit] = [Number(query.get('offset')), Number(query.get('limit'))];
  const tasks = Array.from({ length: limit }, (_, index) => ({ id: 'task-' + (offset + index), name: 'Task' }));
  const pagination = { total: ${LIST_LENGTH}, limit, offset, has_more: offset + limit < ${LIST_LENGTH} };
  setTimeout(() => response.end(JSON.stringify({ tasks, pagination })), ${PAGE_DELAY_MS});
});
server.listen(0, '127.0.0.1', () => console.log('http://127.0.0.1:' + server.address().port + '/v1'));
`;

/** Starts a minimal server in a separate process, so that the benchmark measures only the clients. */
export const startStub = () => startProcess(['--eval', SOURCE]);
