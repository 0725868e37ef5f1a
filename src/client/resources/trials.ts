import {
  TrialsApiFactory,
  type TrialsApiListArtifactsRequest,
  type TrialsApiListTrialsRequest,
} from '../../../api-models/typescript/axios/apis/trials-api.js';
import type {
  ArtifactList,
  RatingsInput,
  StoredArtifact,
  Trajectory,
  Trial,
  TrialList,
} from '../../../api-models/typescript/axios/models/index.js';
import type { RequestOptions } from '../options.js';
import type { PagedList } from '../pagination.js';
import { toFile } from '../upload.js';
import { Resource } from './resource.js';

/** Trials: an agent's attempts at tasks, with their trajectories and artifacts. */
export class Trials extends Resource {
  readonly #api = this.transport.bind(TrialsApiFactory);

  /** Lists trials, ordered by report and then by position within the report. */
  list(params: TrialsApiListTrialsRequest = {}, options?: RequestOptions): PagedList<Trial, TrialList> {
    return this.byOffset(this.#api.listTrials, (body) => body.trials, params, options);
  }

  /** Returns a trial, without its trajectory. */
  get(id: string, options?: RequestOptions): Promise<Trial> {
    return this.transport.call(this.#api.getTrial, { trial_id: id }, options);
  }

  /** Returns a trial's trajectory in the ATIF format. */
  getTrajectory(id: string, options?: RequestOptions): Promise<Trajectory> {
    return this.transport.call(this.#api.getTrajectory, { trial_id: id }, options);
  }

  /** Stores a trial's trajectory, replacing any existing one. */
  putTrajectory(id: string, trajectory: Trajectory, options?: RequestOptions): Promise<void> {
    return this.transport.callVoid(
      this.#api.putTrajectory,
      { trial_id: id, Trajectory: trajectory },
      options,
    );
  }

  /** Stores a file under a path in a trial's folder, replacing any that is there. Secrets in text are masked. */
  async uploadArtifact(
    id: string,
    path: string,
    content: Uint8Array | ArrayBuffer | Blob | string,
    options?: RequestOptions,
  ): Promise<StoredArtifact> {
    return this.transport.call(
      this.#api.uploadArtifact,
      { trial_id: id, path, body: toFile(content) },
      options,
    );
  }

  /** Lists a trial's stored files, ordered by path. */
  listArtifacts(
    id: string,
    params: Omit<TrialsApiListArtifactsRequest, 'trial_id'> = {},
    options?: RequestOptions,
  ): PagedList<StoredArtifact, ArtifactList> {
    return this.byOffset(
      this.#api.listArtifacts,
      (body) => body.artifacts,
      { ...params, trial_id: id },
      options,
      ({ path }) => path,
    );
  }

  /** Returns the content of a trial's stored file. */
  downloadArtifact(id: string, path: string, options?: RequestOptions): Promise<Blob> {
    return this.transport.call(this.#api.downloadArtifact, { trial_id: id, path }, options, {
      returnsFile: true,
    });
  }

  /** Replaces a trial's ratings. */
  putRatings(id: string, ratings: RatingsInput, options?: RequestOptions): Promise<Trial> {
    return this.transport.call(this.#api.putRatings, { trial_id: id, RatingsInput: ratings }, options);
  }
}
