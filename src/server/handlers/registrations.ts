import { modelFilter } from '../../service/models';
import { registerModel } from '../../service/register';
import { storeSource } from '../../service/sources/store';
import { pagination } from '../../shared/paging';
import { getRegistration, listRegistrations } from '../../store/registrations';
import { created, type Handlers, ok } from './handler';

export const registrationHandlers = {
  createRegistration: async ({ db, body, callerId }) =>
    created(await registerModel(db, body, callerId || undefined)),

  async listRegistrations({ db, params }) {
    const { model_name, benchmark_spec_id } = params;
    const model_id = await modelFilter(storeSource(db), model_name);
    const page = await listRegistrations(db, { model_id, benchmark_spec_id }, params);
    return ok({ registrations: page.items, pagination: pagination(page, params) });
  },

  getRegistration: async ({ db, params }) => ok(await getRegistration(db, params.registration_id)),
} satisfies Partial<Handlers>;
