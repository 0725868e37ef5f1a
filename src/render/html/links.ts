/** The addresses of a server's pages. A page that stands alone as a file has none. */
export class Links {
  readonly #root: string;

  /** `root` is the path that a proxy puts the server under, if any. */
  constructor(root = '') {
    this.#root = root.replace(/\/+$/, '');
  }

  to(path: string, query: Record<string, string | number | undefined> = {}): string {
    const given = Object.entries(query).flatMap(([name, value]) => (value ? [[name, String(value)]] : []));
    return `${this.#root}${path}${given.length ? `?${new URLSearchParams(given)}` : ''}`;
  }

  model(id: string, policy_id?: string, below = ''): string {
    return this.to(`/models/${id.split('/').map(encodeURIComponent).join('/')}${below}`, { policy_id });
  }

  report(id: string): string {
    return this.to(`/reports/${id}`);
  }
}
