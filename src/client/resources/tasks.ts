import {
  TasksApiFactory,
  type TasksApiListTasksRequest,
} from '../../../api-models/typescript/axios/apis/tasks-api.js';
import type { Task, TaskList } from '../../../api-models/typescript/axios/models/index.js';
import type { RequestOptions } from '../options.js';
import type { PagedList } from '../pagination.js';
import { Resource } from './resource.js';

/** Definitions of evaluation tasks. */
export class Tasks extends Resource {
  readonly #api = this.transport.bind(TasksApiFactory);

  /** The tasks, by id. */
  list(params: TasksApiListTasksRequest = {}, options?: RequestOptions): PagedList<Task, TaskList> {
    return this.byOffset(this.#api.listTasks, (body) => body.tasks, params, options);
  }

  /** One task. */
  get(id: string, options?: RequestOptions): Promise<Task> {
    return this.transport.call(this.#api.getTask, { task_id: id }, options);
  }

  /** Adds or replaces a task, and returns it as stored. */
  put(id: string, task: Task, options?: RequestOptions): Promise<Task> {
    return this.transport.call(this.#api.putTask, { task_id: id, Task: task }, options);
  }

  /** Deletes a task. A `ConflictError` says why it has to stay. */
  delete(id: string, options?: RequestOptions): Promise<void> {
    return this.transport.callVoid(this.#api.deleteTask, { task_id: id }, options);
  }
}
