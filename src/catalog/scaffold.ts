import type { Kind } from '../core/definitions';

export interface Draft {
  kind: Kind;
  id: string;
  text: string;
}
