// Generated from schemas/ by `npm run generate`. Do not edit.


import type { AxiosInstance, AxiosPromise, RawAxiosRequestConfig } from 'axios';
import { BaseAPI, type RequestArgs } from '../base';
import type { Configuration } from '../configuration';
import * as runtime from '../operation';
// @ts-ignore
import type { ErrorBody } from '../models';
// @ts-ignore
import type { Task } from '../models';
// @ts-ignore
import type { TaskList } from '../models';

const operations = {
    deleteTask: {
        path: '/tasks/{task_id}',
        method: 'DELETE',
        accept: 'application/json',
        security: [[runtime.bearer], [runtime.headerKey, 'X-API-Key']],
        parameters: [
            ['task_id', 'path', undefined, true],
            ['If_Match', 'header', 'If-Match'],
            ['If_None_Match', 'header', 'If-None-Match'],
        ],
    },
    getTask: {
        path: '/tasks/{task_id}',
        method: 'GET',
        accept: 'application/json',
        security: [[runtime.bearer], [runtime.headerKey, 'X-API-Key']],
        parameters: [
            ['task_id', 'path', undefined, true],
        ],
    },
    listTasks: {
        path: '/tasks',
        method: 'GET',
        accept: 'application/json',
        security: [[runtime.bearer], [runtime.headerKey, 'X-API-Key']],
        parameters: [
            ['limit', 'query'],
            ['offset', 'query'],
        ],
    },
    putTask: {
        path: '/tasks/{task_id}',
        method: 'PUT',
        accept: 'application/json',
        security: [[runtime.bearer], [runtime.headerKey, 'X-API-Key']],
        parameters: [
            ['task_id', 'path', undefined, true],
            ['Task', 'body', 'application/json', true],
            ['If_Match', 'header', 'If-Match'],
            ['If_None_Match', 'header', 'If-None-Match'],
        ],
    },
} satisfies Record<string, runtime.Operation>;

/** The parameters of `deleteTask`. */
export interface TasksApiDeleteTaskRequest {
    /** The task's id. */
    readonly task_id: string;
    /** Writes only if the record's `ETag` is one of these, separated by commas, or with `*`, only if the record exists. Otherwise, returns 412. Use the `ETag` of an unfiltered GET of the record, or of the last write. */
    readonly If_Match?: string;
    /** With `*`, writes only if the record does not exist. With a list of ETags, writes only if the record has none of them. Otherwise, returns 412. */
    readonly If_None_Match?: string;
}

/** The parameters of `getTask`. */
export interface TasksApiGetTaskRequest {
    /** The task's id. */
    readonly task_id: string;
}

/** The parameters of `listTasks`. */
export interface TasksApiListTasksRequest {
    /** The maximum number of items to return. */
    readonly limit?: number;
    /** The number of items to skip. */
    readonly offset?: number;
}

/** The parameters of `putTask`. */
export interface TasksApiPutTaskRequest {
    /** The task's id. */
    readonly task_id: string;
    readonly Task: Task;
    /** Writes only if the record's `ETag` is one of these, separated by commas, or with `*`, only if the record exists. Otherwise, returns 412. Use the `ETag` of an unfiltered GET of the record, or of the last write. */
    readonly If_Match?: string;
    /** With `*`, writes only if the record does not exist. With a list of ETags, writes only if the record has none of them. Otherwise, returns 412. */
    readonly If_None_Match?: string;
}

/** The operations of `TasksApi`. */
export interface TasksApiInterface {
    /**
     * Delete a task
     *
     * Deletes a task. Fails if a report, policy or guardrail references the task, or the catalog folder owns it.
     */
    deleteTask(requestParameters: TasksApiDeleteTaskRequest, options?: RawAxiosRequestConfig): AxiosPromise<void>;
    /**
     * Get a task
     *
     * Gets one task by its exact id.
     */
    getTask(requestParameters: TasksApiGetTaskRequest, options?: RawAxiosRequestConfig): AxiosPromise<Task>;
    /**
     * List tasks
     *
     * Lists the tasks that are defined or used in a report, ordered by id.
     */
    listTasks(requestParameters?: TasksApiListTasksRequest, options?: RawAxiosRequestConfig): AxiosPromise<TaskList>;
    /**
     * Add or replace a task
     *
     * Stores a task, replacing any existing one, including a task derived from a report. The metrics that it lists must exist. A record that the catalog folder owns cannot be changed through the API.
     */
    putTask(requestParameters: TasksApiPutTaskRequest, options?: RawAxiosRequestConfig): AxiosPromise<Task>;
}

/** The operations as plain functions. */
export const TasksApiFactory = (configuration?: Configuration, basePath?: string, axios?: AxiosInstance) =>
    runtime.bindOperations<TasksApiInterface>(operations, configuration, basePath, axios);

/** The operations as methods. */
export class TasksApi extends BaseAPI implements TasksApiInterface {
    /**
     * Delete a task
     *
     * Deletes a task. Fails if a report, policy or guardrail references the task, or the catalog folder owns it.
     */
    async deleteTask(requestParameters: TasksApiDeleteTaskRequest, options?: RawAxiosRequestConfig): AxiosPromise<void> {
        const request = await runtime.buildRequest('deleteTask', operations.deleteTask, { ...requestParameters }, options, this.configuration);
        return runtime.sendRequest(request, this.configuration, this.basePath, this.axios);
    }
    /**
     * Get a task
     *
     * Gets one task by its exact id.
     */
    async getTask(requestParameters: TasksApiGetTaskRequest, options?: RawAxiosRequestConfig): AxiosPromise<Task> {
        const request = await runtime.buildRequest('getTask', operations.getTask, { ...requestParameters }, options, this.configuration);
        return runtime.sendRequest(request, this.configuration, this.basePath, this.axios);
    }
    /**
     * List tasks
     *
     * Lists the tasks that are defined or used in a report, ordered by id.
     */
    async listTasks(requestParameters?: TasksApiListTasksRequest, options?: RawAxiosRequestConfig): AxiosPromise<TaskList> {
        const request = await runtime.buildRequest('listTasks', operations.listTasks, { ...requestParameters }, options, this.configuration);
        return runtime.sendRequest(request, this.configuration, this.basePath, this.axios);
    }
    /**
     * Add or replace a task
     *
     * Stores a task, replacing any existing one, including a task derived from a report. The metrics that it lists must exist. A record that the catalog folder owns cannot be changed through the API.
     */
    async putTask(requestParameters: TasksApiPutTaskRequest, options?: RawAxiosRequestConfig): AxiosPromise<Task> {
        const request = await runtime.buildRequest('putTask', operations.putTask, { ...requestParameters }, options, this.configuration);
        return runtime.sendRequest(request, this.configuration, this.basePath, this.axios);
    }
}

/** Builds each operation's request without sending it. */
export const TasksApiAxiosParamCreator = (configuration?: Configuration) => ({
    deleteTask: (task_id: string, options?: RawAxiosRequestConfig, If_Match?: string, If_None_Match?: string): Promise<RequestArgs> =>
        runtime.buildRequest('deleteTask', operations.deleteTask, { task_id, If_Match, If_None_Match, }, options, configuration),
    getTask: (task_id: string, options?: RawAxiosRequestConfig): Promise<RequestArgs> =>
        runtime.buildRequest('getTask', operations.getTask, { task_id, }, options, configuration),
    listTasks: (limit?: number, offset?: number, options?: RawAxiosRequestConfig): Promise<RequestArgs> =>
        runtime.buildRequest('listTasks', operations.listTasks, { limit, offset, }, options, configuration),
    putTask: (task_id: string, Task: Task, options?: RawAxiosRequestConfig, If_Match?: string, If_None_Match?: string): Promise<RequestArgs> =>
        runtime.buildRequest('putTask', operations.putTask, { task_id, Task, If_Match, If_None_Match, }, options, configuration),
});

/** Builds each operation's request, and returns a function that sends it. */
export const TasksApiFp = (configuration?: Configuration) => ({
    async deleteTask(task_id: string, options?: RawAxiosRequestConfig, If_Match?: string, If_None_Match?: string) {
        const localVarRequest = await TasksApiAxiosParamCreator(configuration).deleteTask(task_id, options, If_Match, If_None_Match);
        return (axios?: AxiosInstance, basePath?: string): AxiosPromise<void> => runtime.sendRequest(localVarRequest, configuration, basePath, axios);
    },
    async getTask(task_id: string, options?: RawAxiosRequestConfig) {
        const localVarRequest = await TasksApiAxiosParamCreator(configuration).getTask(task_id, options);
        return (axios?: AxiosInstance, basePath?: string): AxiosPromise<Task> => runtime.sendRequest(localVarRequest, configuration, basePath, axios);
    },
    async listTasks(limit?: number, offset?: number, options?: RawAxiosRequestConfig) {
        const localVarRequest = await TasksApiAxiosParamCreator(configuration).listTasks(limit, offset, options);
        return (axios?: AxiosInstance, basePath?: string): AxiosPromise<TaskList> => runtime.sendRequest(localVarRequest, configuration, basePath, axios);
    },
    async putTask(task_id: string, Task: Task, options?: RawAxiosRequestConfig, If_Match?: string, If_None_Match?: string) {
        const localVarRequest = await TasksApiAxiosParamCreator(configuration).putTask(task_id, Task, options, If_Match, If_None_Match);
        return (axios?: AxiosInstance, basePath?: string): AxiosPromise<Task> => runtime.sendRequest(localVarRequest, configuration, basePath, axios);
    },
});
