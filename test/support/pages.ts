import { guardrail, model, policy, report, score, task, trajectory } from '../server/records';

export const MARKUP = `"'><svg onload=alert(1)><b class=injected>`;

/** Stores `MARKUP` in every field that a page shows, and returns the path of each page. */
export async function storeMarkup(eg) {
  const text = MARKUP;
  const id = `${text}/${text}`;
  const links = [{ name: text, url: 'javascript:alert(1)' }, { url: `https://example.com/${text}` }];
  await eg.models.put(id, model(id, { aliases: [`${text}2`], reference_links: links }));
  const trial = {
    name: text,
    task_name: `${text}!`,
    error: text,
    ratings: [{ label: text, rating: 'NO', reasoning: text }],
    artifacts: [{ source: text, status: text }],
    reference_calls: [{ tool_name: text, tool_input: { [text]: text } }],
  };
  const upload = (day, value) =>
    eg.reports.upload(
      report({
        created_at: `2026-01-0${day}T00:00:00Z`,
        metadata: { [text]: text },
        context: {
          model_source: text,
          execution: { model_args_plain: text },
          tools: { [text]: { version: text } },
        },
        warnings: [text],
        results: [text, `${text}3`].map((metric) =>
          score(value, { task: text, metric, filter: text, stderr: 0.1 }),
        ),
        trials: [trial],
      }),
      { model: id },
    );
  const [first, second] = [await upload(1, 0.2), await upload(2, 0.9)];
  for (const [{ id: report_id }, passes] of [
    [first, 2],
    [second, 9],
  ]) {
    const samples = Array.from({ length: 10 }, (_, index) => ({
      task: text,
      metric: text,
      filter: text,
      example_id: index ? `${text}${index}` : text,
      value: Number(10 - index <= passes),
      input: text,
      output: text.repeat(index * 5 + 1),
      target: text,
      slices: { [text]: `${text}${index % 2}` },
    }));
    await eg.samples.upload(samples.map((sample) => JSON.stringify(sample)).join('\n'), {
      report_id,
      with_text: true,
    });
  }
  await eg.tasks.put(text, task(text, { name: `${text}4` }));
  const instructions = `# ${text}\n\n<script>alert(1)</script> ${text}\n\n[a](javascript:alert(1)) ![b](https://example.com/b.png) \`${text}\` **bold**\n\n\`\`\`${text}\n${text}\n\`\`\``;
  await eg.guardrails.put(text, {
    ...guardrail(text, [{ task: text, metrics: [text] }]),
    name: text,
    description: text,
    instructions,
    external_references: [text],
  });
  await eg.policies.put(
    'default',
    policy('default', {
      name: text,
      thresholds: { [text]: { [text]: [{ impact: 'high', min: 0, interpretation: text }] } },
    }),
  );
  await eg.policies.put('other', policy('other', { name: text }));
  const spec = await eg.benchmarks.create({
    name: text,
    metric_name: text,
    metric_direction: 'higher_is_better',
    baseline_value: 0,
  });
  await eg.registrations.create({ model: id, benchmark_spec_id: spec.id });
  const [{ id: trialId }] = (await eg.trials.list()).items;
  const step = {
    message: text,
    reasoning_content: text,
    tool_calls: [{ tool_call_id: 'c', function_name: text, arguments: { [text]: text } }],
    observation: { results: [{ content: text.repeat(50) }] },
    extra: { step_type: text },
  };
  await eg.trials.putTrajectory(trialId, trajectory([step], { agent: { name: text, version: text } }));
  const name = encodeURIComponent(text);
  return [
    `/?search=${name}`,
    `/models/${name}/${name}`,
    '/leaderboard',
    `/compare?baseline=${first.id}&candidate=${second.id}`,
    `/compare?baseline=${name}&candidate=${name}&allow_different=${name}`,
    `/compare/examples?baseline=${first.id}&candidate=${second.id}`,
    `/gate?candidate=${first.id}&baseline=${second.id}&policy_id=default&max_impact=low&benchmark_spec_id=${spec.id}`,
    `/gate?candidate=${first.id}&max_impact=${name}`,
    '/reports',
    `/reports/${first.id}`,
    `/reports/${first.id}/examples`,
    `/reports/${first.id}/examples?slice=${name}`,
    `/trials/${trialId}`,
  ];
}
