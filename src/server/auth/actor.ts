import { userInfo } from 'node:os';
import type { AuditActor } from '../../../api-models/typescript/axios/models';
import type { Caller } from './caller';

function localUserName(): string | undefined {
  try {
    return userInfo().username;
  } catch {
    // A container's user may have no entry in the password file.
    return process.getuid?.().toString();
  }
}

/** Describes a caller for the audit log. */
export const actorOf = ({ actorType, id, name }: Caller): AuditActor => ({
  type: actorType ?? 'caller',
  id: actorType === 'local' ? localUserName() : id || undefined,
  name,
});
