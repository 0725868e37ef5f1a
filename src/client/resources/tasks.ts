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

  /** Lists tasks, ordered by id. */
  list(params: TasksApiListTasksRequest = {}, options?: RequestOptions): PagedList<Task, TaskList> {
    return this.byOffset(this.#api.listTasks, (body) => body.tasks, params, options);
  }

  /** Returns a task. */
  get(id: string, options?: RequestOptions): Promise<Task> {
    return this.transport.call(this.#api.getTask, { task_id: id }, options);
  }

  /** Creates or replaces a task, and returns the stored record. */
  put(id: string, task: Task, options?: RequestOptions): Promise<Task> {
    return this.transport.call(this.#api.putTask, { task_id: id, Task: task }, options);
  }

  /** Deletes a task. Throws a `ConflictError` with the reason if it cannot be deleted. */
  delete(id: string, options?: RequestOptions): Promise<void> {
    return this.transport.callVoid(this.#api.deleteTask, { task_id: id }, options);
  }
}
