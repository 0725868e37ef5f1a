import { RequestError } from '../../shared/errors';
import { pagination } from '../../shared/paging';
import { quote } from '../../shared/text';
import { deactivateKey, findKey, getKey, listKeys, markKeyUsed } from '../../store/auth/keys';
import { issueKey, keyLifetimeDays, keyRejectionReason } from '../auth/keys';
import { withEtag } from '../http/etag';
import { created, type Handlers, ok } from './handler';

const invalidKeyReply = (error: string) =>
  ({
    status: 401,
    body: {
      is_valid: false,
      key_id: null,
      user_id: null,
      service_id: null,
      scopes: null,
      rate_limit_per_hour: null,
      billing_plan: null,
      monthly_prediction_limit: null,
      error,
    },
  }) as const;

export const keyHandlers = {
  createKey: async ({ db, body, callerId }) => created(await issueKey(db, body, callerId || 'local')),

  async listKeys({ db, params }) {
    const page = await listKeys(db, params, params);
    return ok({ keys: page.items, pagination: pagination(page, params) });
  },

  getKey: async ({ db, params }) => ok(await getKey(db, params.key_id)),

  async revokeKey({ db, params }) {
    const { key_id, name } = await getKey(db, params.key_id);
    await deactivateKey(db, key_id);
    return withEtag(
      ok({ message: `The key ${quote(name)} is revoked.` }),
      JSON.stringify(await getKey(db, key_id)),
    );
  },

  async rotateKey({ db, params }) {
    const old = await getKey(db, params.key_id);
    if (!(await deactivateKey(db, old.key_id)))
      throw new RequestError('key_revoked', `The key ${quote(old.name)} is revoked. Create a new one.`);
    return ok(await issueKey(db, { ...old, expires_in_days: keyLifetimeDays(old) }, old.user_id));
  },

  async validateKey({ db, body, headers, address }) {
    const bearer = /^Bearer +(.+)$/i.exec(headers.get('Authorization') ?? '')?.[1];
    const key = bearer || headers.get('X-API-Key') || body.api_key;
    if (!key) {
      const message =
        'No API key was sent. Pass it in `Authorization: Bearer`, `X-API-Key` or the `api_key` field.';
      throw new RequestError('invalid_request', message);
    }
    const record = await findKey(db, key);
    if (!record) return invalidKeyReply('Unknown API key.');
    const reason = keyRejectionReason(record, {
      service: body.service_id ?? undefined,
      scope: body.required_scope ?? undefined,
      address: body.client_ip ?? address,
    });
    if (reason) return invalidKeyReply(reason);
    await markKeyUsed(db, record.key_id);
    return ok({
      is_valid: true,
      key_id: record.key_id,
      user_id: record.user_id,
      service_id: record.service_id,
      scopes: record.scopes,
      rate_limit_per_hour: record.rate_limit_per_hour,
      billing_plan: record.billing_plan,
      monthly_prediction_limit: record.monthly_prediction_limit,
    });
  },
} satisfies Partial<Handlers>;
