/** Builds the URLs of a server's pages. Standalone HTML files are rendered without it. */
export class Links {
  readonly #root: string;

  /** `root` is the path prefix, if the server runs behind a reverse proxy. */
  constructor(root = '') {
    this.#root = root.replace(/\/+$/, '');
  }

  to(path: string, query: Record<string, string | number | undefined> = {}): string {
    const params = Object.entries(query).flatMap(([name, value]) => (value ? [[name, String(value)]] : []));
    return `${this.#root}${path}${params.length ? `?${new URLSearchParams(params)}` : ''}`;
  }

  model(id: string, policy_id?: string, suffix = ''): string {
    return this.to(`/models/${id.split('/').map(encodeURIComponent).join('/')}${suffix}`, { policy_id });
  }

  report(id: string): string {
    return this.to(`/reports/${id}`);
  }
}
