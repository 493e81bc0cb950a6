// npm run test:install [-- tarball|git]
// Installs the committed HEAD as a user would, outside the checkout, and uses what was installed.
import { chromium, expect as impatient } from '@playwright/test';
import { execFileSync } from 'node:child_process';
import { mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { findChromium } from '../../scripts/chromium.js';
import { type Account, password, signIn } from '../harness/accounts';
import { gearwright, startServer, temporaryFolder } from '../harness/gearwright';

const expect = impatient.configure({ timeout: 60_000 });
const scratch = temporaryFolder();
const clone = join(scratch, 'clone');

// What `npm run` adds would let the installed product find this checkout's tools.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_(package|lifecycle|config_(local_)?prefix)/.test(name)),
);
env.PATH = env.PATH?.replace(/[^:]*node_modules[^:]*:/g, '');
const run = (cwd: string, program: string, ...args: string[]) =>
  execFileSync(program, args, { cwd, env, stdio: 'inherit' });

/** Each makes what `npm install` is given. */
const sources: Record<string, () => string> = {
  tarball() {
    run(clone, 'npm', 'pack', '--loglevel=error', '--pack-destination', scratch);
    return join(
      scratch,
      readdirSync(scratch).find((name) => name.endsWith('.tgz'))!,
    );
  },
  git: () => `git+${pathToFileURL(clone)}`,
};

async function useInBrowser(url: string) {
  const browser = await chromium.launch({ executablePath: findChromium() });
  try {
    const page = await browser.newPage({ locale: 'en-GB', viewport: { width: 1440, height: 900 } });
    const failures: string[] = [];
    page.on('pageerror', (error) => failures.push(error.message));
    page.on('response', (response) => response.status() >= 400 && failures.push(response.url()));
    await page.goto(url);
    await page.getByLabel('Name').fill('Jana');
    await page.getByLabel('E-mail').fill('jana@example.edu');
    await page.getByLabel('Password').fill(password);
    await page.getByRole('button', { name: 'Create an account' }).click();
    await page.getByRole('link', { name: 'New design' }).click();
    await page.getByRole('button', { name: 'Twin-shaft shredder' }).click();
    await expect(page.getByText('Saved', { exact: true })).toBeVisible();
    expect(failures).toEqual([]);
    return new URL(page.url()).pathname.split('/').at(-1)!;
  } finally {
    await browser.close();
  }
}

/** Each loads fonts, a compiler or a CAD kernel of its own, which the package must have brought. */
async function exportEveryFormat(api: Account['api'], designId: string) {
  for (const { id: format } of await api.exports.formats.query()) {
    const task = await api.exports.start.mutate({ designId, version: designId, format });
    const state = async () => (await api.tasks.get.query(task)).state;
    await expect.poll(state, { message: format, timeout: 180_000 }).not.toMatch(/queued|running/);
    expect(await api.tasks.get.query(task)).toMatchObject({ state: 'done' });
  }
}

async function prove(name: string) {
  const cwd = join(scratch, name);
  mkdirSync(cwd);
  writeFileSync(
    join(cwd, 'package.json'),
    JSON.stringify({ private: true, allowScripts: { '@prisma/engines': false } }),
  );
  run(scratch, 'git', 'clone', '--quiet', process.cwd(), clone);
  run(cwd, 'npm', 'install', '--no-audit', '--no-fund', '--loglevel=error', sources[name]!());
  rmSync(clone, { recursive: true });

  const installed = { cwd, command: [join(cwd, 'node_modules/.bin/gearwright')] };
  const example = 'node_modules/gearwright/examples/templates/single.gearwright.json';
  const succeeds = async (...args: string[]) => expect(await gearwright(args, installed)).toMatchObject({ code: 0 });
  await succeeds('check', example);
  writeFileSync(join(cwd, 'brief.json'), JSON.stringify({ layout: 'single', power: 4, inputSpeed: 1450, ratio: 4 }));
  await succeeds('size', 'brief.json', '--out', 'sized.gearwright.json');
  await succeeds('report', 'sized.gearwright.json', '--out', 'sized.pdf');
  const restored = temporaryFolder();
  const server = await startServer(installed);
  try {
    const documentId = await useInBrowser(server.url);
    const { api } = await signIn(server.url, 'jana@example.edu');
    await expect.poll(() => api.checks.latest.query({ documentId })).toMatchObject({ verdict: 'fail' });
    await exportEveryFormat(api, documentId);
    await succeeds('backup', 'backup.gz', '--data', server.data);
    await succeeds('restore', 'backup.gz', '--data', restored);
    await succeeds('archive', 'export', 'archive.zip', '--design', documentId, '--data', server.data);
    await succeeds('archive', 'verify', 'archive.zip');
    expect(server.output()).not.toMatch(/"level":"error"|Error/);
  } finally {
    await server.dispose();
    rmSync(restored, { recursive: true });
  }
  console.log(`passed  install from ${name}`);
}

try {
  for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(sources)) await prove(name);
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
