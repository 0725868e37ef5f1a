import { join } from 'node:path';
import {
  Application,
  Comment,
  JSX,
  OptionDefaults,
  type ProjectReflection,
  type Reflection,
  ReflectionKind,
  type Router,
} from 'typedoc';
import manifest from '../../package.json';
import { facadeMethod } from '../generate/facade-calls';
import { listOperations, type Spec } from '../generate/spec';
import { checkout, ScriptError } from '../generate/tools';
import { entryPoints } from '../names/entry-points';
import { siteHead, siteHeader } from './layout';
import { linkFrom, type SearchEntry } from './site';

const INTRODUCTION = `This reference lists every export of the package, grouped by import path. Most programs need only the [EvalGuard](classes/${manifest.name}.EvalGuard.html) class, which [the manual](../manual/sdk.html) explains.`;

/** Writes the SDK reference, with the site header on each page. */
export async function buildSdk(spec: Spec, site: string): Promise<SearchEntry[]> {
  const names = new Map(entryPoints(checkout).entries.map(({ file, specifier }) => [file, specifier]));
  const app = await Application.bootstrap({
    name: 'SDK reference',
    entryPoints: [...names.keys()].map((file) => file.replaceAll('\\', '/')),
    tsconfig: join(checkout, 'scripts/docs/tsconfig.sdk.json'),
    readme: 'none',
    sortEntryPoints: false,
    // `npm run check` already checks the types.
    skipErrorChecking: true,
    disableSources: true,
    excludeExternals: true,
    excludeInternal: true,
    excludeProtected: true,
    blockTags: [...OptionDefaults.blockTags, '@description', '@memberof'],
    excludeTags: [...OptionDefaults.excludeTags, '@memberof'],
    // Types that the package does not export are shown by name.
    validation: { notExported: false },
    hideGenerator: true,
    githubPages: false,
    logLevel: 'Warn',
  });
  app.converter.on('createDeclaration', (context, reflection) => {
    if (!reflection.kindOf(ReflectionKind.Module)) return;
    const file = context.getSymbolFromReflection(reflection)?.declarations?.[0]?.getSourceFile().fileName;
    reflection.name = names.get(file ?? '') ?? reflection.name;
  });

  const raw = (html: string) => JSX.createElement(JSX.Raw, { html });
  app.renderer.hooks.on('head.end', ({ page }) => {
    const url = `sdk/${page.url}`;
    return raw(`${siteHead(url)}<link rel="stylesheet" href="${linkFrom(url, 'assets/sdk.css')}">`);
  });
  app.renderer.hooks.on('body.begin', ({ page }) => raw(siteHeader(`sdk/${page.url}`, 'SDK')));

  // A file:// page cannot reference icons in another file. TypeDoc's script inlines the same icons.
  app.renderer.on('endPage', (page) => {
    page.contents = page.contents?.replace(/(<use href=")[./]*assets\/icons\.svg[^#"]*/g, '$1');
  });

  let entries: SearchEntry[] = [];
  app.renderer.on('endRender', ({ project }) => {
    if (app.renderer.router) entries = searchEntries(project, app.renderer.router, spec);
  });
  const project = await app.convert();
  if (project) {
    project.comment = new Comment([{ kind: 'text', text: INTRODUCTION }]);
    await app.generateDocs(project, join(site, 'sdk'));
  }
  if (!project || app.logger.hasErrors()) throw new ScriptError('TypeDoc failed. Fix the errors above.');
  return entries;
}

/** Maps each facade method to the id of the operation that it calls, according to `x-facade`. */
function operationsByMethod(project: ProjectReflection, spec: Spec) {
  const member = (owner: Reflection | undefined, name: string) => {
    const type = owner?.isDeclaration() ? owner.type : undefined;
    return (type?.type === 'reference' ? type.reflection : owner)?.getChildByName([name]);
  };
  const facade = project.getChildByName([manifest.name, 'EvalGuard']);
  return new Map(
    listOperations(spec).map(({ operationId, 'x-facade': call }) => {
      const names = facadeMethod(call).split('.');
      return [names.reduce(member, facade), operationId];
    }),
  );
}

function searchEntries(project: ProjectReflection, router: Router, spec: Spec): SearchEntry[] {
  const aliases = operationsByMethod(project, spec);
  const summary = (comment?: Comment) => Comment.combineDisplayParts(comment?.summary);
  const entriesIn = (parent: Reflection, module: string, prefix = ''): SearchEntry[] =>
    (parent.isDeclaration() ? (parent.children ?? []) : [])
      .filter((child) => !child.kindOf(ReflectionKind.Reference | ReflectionKind.Constructor))
      .filter((child) => !child.flags.isInherited && router.hasUrl(child))
      .flatMap((child) => [
        {
          part: 'SDK',
          title: prefix + child.name,
          alias: aliases.get(child),
          context: `${ReflectionKind.singularString(child.kind)} in ${module}`,
          text: summary(child.comment ?? child.signatures?.[0]?.comment),
          url: `sdk/${router.getFullUrl(child)}`,
          // Rank the facade above the generated code, and a top-level name above its members.
          weight: (/\/(generated|openapi)$/.test(module) ? 0.4 : 1) * (prefix ? 0.7 : 1),
        },
        ...(prefix ? [] : entriesIn(child, module, `${child.name}.`)),
      ]);
  return (project.children ?? []).flatMap((module) => entriesIn(module, module.name));
}
