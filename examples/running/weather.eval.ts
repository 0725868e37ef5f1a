// A model-written illustration of a tool and structured output, not a benchmark.
import { defineEval } from 'evalguard-sdk/run';

export default defineEval({
  name: 'weather',
  data: [
    { id: 'paris', city: 'Paris', celsius: 18 },
    { id: 'tokyo', city: 'Tokyo', celsius: 24 },
    { id: 'cairo', city: 'Cairo', celsius: 33 },
  ],
  async run({ row: { city, celsius }, model, check }) {
    // A tool without `execute` is only recorded.
    await model.prompt(`What is the weather in ${city}?`, {
      tools: {
        get_weather: {
          description: 'Get the current weather in a city',
          parameters: { type: 'object', properties: { city: { type: 'string' } }, required: ['city'] },
        },
      },
    });
    check.called({ name: 'get_weather', input: { city } }, 'asks for the right city');

    const reading = await model.prompt(`It is ${celsius} degrees Celsius in ${city}. Write that as JSON.`, {
      schema: {
        type: 'object',
        properties: { city: { type: 'string' }, celsius: { type: 'integer' } },
        required: ['city', 'celsius'],
        additionalProperties: false,
      },
    });
    check.equal(reading, { city, celsius }, 'extracts the reading');
  },
});
