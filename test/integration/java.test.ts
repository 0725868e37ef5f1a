import { readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { expect, test } from 'vitest';
import { run } from '../support/cli';
import { copyOfCheckout } from './generate-support';
import { exec, expectTour } from './generated-client-tour';
import { expectModels } from './generated-models';

test('the Java client builds, keeps every field, rejects typos, and works against a real server and a newer one', async () => {
  const cwd = copyOfCheckout();
  expect(await run(['api', 'gen', '-t', 'java'], { cwd })).toMatchObject({ code: 0, stderr: '' });
  expect(await run(['api', 'validate', '-t', 'java'], { cwd })).toMatchObject({ code: 0, stderr: '' });

  const project = join(cwd, 'api-models/java');
  await exec('mvn', ['-q', '-B', 'dependency:build-classpath', '-Dmdep.outputFile=classpath'], {
    cwd: project,
  });
  const libraries = readFileSync(join(project, 'classpath'), 'utf8');
  const classpath = join(project, 'target/evalguard-client-1.0.0.jar') + delimiter + libraries;
  // Responses are UTF-8 whatever the machine's default charset is.
  const tour = ['-Dfile.encoding=ISO-8859-1', '-cp', classpath, join(import.meta.dirname, 'java_tour.java')];
  await expectTour('java', tour, {
    unknownImpact: 'unknown_default_open_api',
  });
  await expectModels('java', ['-cp', classpath, join(import.meta.dirname, 'java_models.java')]);
});
