type Query = Record<string, string | number | undefined>;

type ExampleSelection = Partial<Record<'task' | 'metric' | 'filter' | 'slice', string>>;

/** Builds the URLs of a server's pages. Standalone HTML files are rendered without it. */
export class Links {
  readonly #root: string;
  readonly #current: URL | undefined;

  /** `root` is the path prefix, if the server runs behind a reverse proxy. `current` is the requested URL. */
  constructor(root = '', current?: URL) {
    this.#root = root.replace(/\/+$/, '');
    this.#current = current;
  }

  /** The position in a list that a parameter of the current URL holds. */
  offset(name = 'offset'): number {
    return Number(/^\d{1,9}$/.exec(this.#current?.searchParams.get(name) ?? '') ?? 0);
  }

  /** The current page, with some of its parameters changed. */
  here(changes: Query): string {
    const { pathname = '/', searchParams = [] } = this.#current ?? {};
    return this.to(pathname, { ...Object.fromEntries(searchParams), ...changes });
  }

  to(path: string, query: Query = {}): string {
    const params = Object.entries(query).flatMap(([name, value]) => (value ? [[name, String(value)]] : []));
    return `${this.#root}${path}${params.length ? `?${new URLSearchParams(params)}` : ''}`;
  }

  model(id: string, policy_id?: string, suffix = ''): string {
    return this.to(`/models/${id.split('/').map(encodeURIComponent).join('/')}${suffix}`, { policy_id });
  }

  /** The examples of a report, or of a comparison's two sides. `within` selects a result or a slice. */
  examples(of: string | { baseline: string; candidate: string }, within: ExampleSelection = {}): string {
    const { task, metric, filter, slice } = within;
    const selection = { task, metric, filter, slice };
    if (typeof of === 'string') return this.to(`/reports/${of}/examples`, selection);
    const allow_different = this.#current?.searchParams.get('allow_different') ?? undefined;
    return this.to('/compare/examples', {
      baseline: of.baseline,
      candidate: of.candidate,
      allow_different,
      ...selection,
    });
  }

  report(id: string): string {
    return this.to(`/reports/${id}`);
  }
}
