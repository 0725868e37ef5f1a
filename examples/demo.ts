// `npm run demo`: starts a server on the example catalog and queries it through the SDK.
import { fileURLToPath } from 'node:url';
import { EvalGuard } from 'evalguard-sdk';
import { createServer } from 'evalguard-sdk/server';
import { paint } from '../src/cli/output/index';
import { cardText } from '../src/render/card-text';
import { gateText } from '../src/render/gate-text';

const server = await createServer({ root: fileURLToPath(new URL('catalog', import.meta.url)) });
try {
  const eg = new EvalGuard({ baseUrl: await server.listen({ port: 0 }), apiKey: '' });
  console.log(`Serving examples/catalog at ${eg.baseUrl}\n`);

  const policies = await eg.policies.list().toArray();
  for (const { id: policy_id } of policies) {
    for await (const { model, summary } of eg.modelCards.list({ policy_id })) {
      console.log(
        `${policy_id.padEnd(8)} ${model.id.padEnd(27)} worst impact: ${summary.impact ?? 'unknown'}`,
      );
    }
  }

  const card = await eg.modelCards.get('distilgpt2', { policy_id: 'default' });
  console.log(`\n${cardText(card, paint)}`);

  const gate = await eg.gates.check({ model: 'distilgpt2', benchmark_spec_id: 'release' });
  console.log(`\n${gateText(gate, paint)}`);

  console.log('\nThe regression gate needs no spec. Is distilgpt2 worse than gpt2 on anything?');
  const regression = await eg.gates.check({ model: 'distilgpt2', baseline: { model: 'gpt2' } });
  console.log(`\n${gateText(regression, paint)}`);
} finally {
  await server.close();
}
