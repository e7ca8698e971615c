import axe from 'axe-core';
import { execFileSync } from 'node:child_process';
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium, type Browser, type BrowserContextOptions, type Page } from 'playwright-core';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { filesIn } from '../render/dead-links.js';
import { CLI } from '../support/cli.js';

const NARROW = { viewport: { width: 360, height: 700 } };

let browser: Browser;
let folder: string;

function findChromium() {
  const folders = process.env.PATH?.split(delimiter) ?? [];
  const paths = ['chromium', 'chromium-browser', 'google-chrome'].flatMap((name) =>
    folders.map((at) => join(at, name)),
  );
  const found = process.env.CHROMIUM ?? paths.find((path) => existsSync(path));
  if (!found) throw new Error('Install Chromium, or set CHROMIUM to its path.');
  return found;
}

beforeAll(async () => {
  folder = mkdtempSync(join(tmpdir(), 'hdldoc-browser-'));
  execFileSync(process.execPath, [CLI, 'site', '.', '-o', folder], { cwd: 'corpus/demo' });
  const probe = 'typedef struct packed { logic odd, parity; } mode_t;\nmodule probe (input mode_t mode); endmodule';
  execFileSync(process.execPath, [CLI, 'site', '-', '--stdin-path', 'probe.sv', '-o', 'probe'], {
    cwd: folder,
    input: probe,
  });
  browser = await chromium.launch({ executablePath: findChromium() });
});

afterAll(async () => {
  await browser?.close();
  rmSync(folder, { recursive: true, force: true });
});

const urlOf = (path: string) => new URL(path, pathToFileURL(`${folder}/`)).href;

/** Opens a page from the disk. The test fails on any error in the console and on any request that leaves the site. */
async function open(path: string, options: BrowserContextOptions = {}) {
  const context = await browser.newContext({ offline: true, ...options });
  const page = await context.newPage();
  const faults: string[] = [];
  page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
  page.on('pageerror', (error) => faults.push(error.message));
  page.on('request', (request) => request.url().startsWith(urlOf('')) || faults.push(request.url()));
  onTestFinished(async () => {
    await context.close();
    expect(faults).toEqual([]);
  });
  await page.goto(urlOf(path));
  return page;
}

const background = (page: Page) => page.evaluate(() => getComputedStyle(document.body).backgroundColor);

test('search finds a port by a part of its name, with the keyboard alone', async () => {
  const page = await open('units/uart_tx.html');
  await page.keyboard.type('/uart_regs wdat');
  expect(await page.getByRole('option').first().innerText()).toContain('uart_regs.pwdata');
  await page.keyboard.press('Enter');
  await page.waitForURL(urlOf('units/uart_regs.html#port.pwdata'));
  expect(await page.locator(':target').innerText()).toContain('pwdata');
});

test('search puts a unit first, moves with the arrows and closes with Escape', async () => {
  const page = await open('index.html');
  await page.getByRole('combobox').fill('uart');
  const selected = page.getByRole('option', { selected: true });
  expect(await selected.getAttribute('href')).toBe('units/uart.html');
  await page.keyboard.press('ArrowDown');
  expect(await selected.getAttribute('id')).toBe('search.1');
  await page.keyboard.press('Escape');
  expect(await page.getByRole('listbox').count()).toBe(0);
});

test('search reads descriptions, follows a click, and says when it has nothing', async () => {
  const page = await open('index.html');
  await page.getByRole('combobox').fill('<b>nowhere');
  await page.getByText('Nothing was found.').waitFor();
  await page.getByRole('combobox').fill('first-out buffer');
  await page.getByRole('option').first().click();
  await page.waitForURL(urlOf('units/stream_fifo.html'));
});

test('the hierarchy folds, and leads to a unit', async () => {
  const page = await open('index.html');
  const child = page.locator('#hierarchy').getByRole('link', { name: 'uart_rx' });
  expect(await child.isVisible()).toBe(true);
  await page.locator('#hierarchy summary').first().press('Enter');
  expect(await child.isVisible()).toBe(false);
  await page.getByRole('button', { name: 'Expand all' }).click();
  await child.click();
  await page.waitForURL(urlOf('units/uart_rx.html'));
  expect(await page.locator('#state-machine svg').first().isVisible()).toBe(true);
});

test('a name in the source jumps to its definition in another file', async () => {
  const page = await open('units/uart.html');
  await page.getByRole('link', { name: /^uart\.sv:/ }).click();
  await page.locator('.hdl-source').getByRole('link', { name: 'stream_fifo', exact: true }).click();
  await page.waitForURL(/source\/rtl\/stream_fifo\.sv\.html#L\d+$/);
  expect(await page.locator(':target').innerText()).toContain('module stream_fifo');
});

test('the instantiation can be copied', async () => {
  const page = await open('units/uart_tx.html', { permissions: ['clipboard-read', 'clipboard-write'] });
  await page.getByRole('button', { name: 'Copy' }).click();
  await page.getByRole('button', { name: 'Copied' }).waitFor();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toMatch(/^uart_tx u_uart_tx \(\n {4}\.clk\(clk\),/);
});

test("the theme follows the system's until the reader picks one", async () => {
  const page = await open('index.html', { colorScheme: 'dark' });
  expect(await background(page)).toBe('rgb(20, 23, 28)');
  await page.getByRole('button', { name: /light and dark/ }).click();
  await page.goto(urlOf('units/uart.html'));
  expect(await background(page)).toBe('rgb(255, 255, 255)');
});

test('a narrow screen has a menu, and no page scrolls sideways', async () => {
  const page = await open('units/uart.html', NARROW);
  const link = page.getByRole('navigation').getByRole('link', { name: 'Ports' });
  expect(await link.isVisible()).toBe(false);
  await page.getByRole('button', { name: 'Contents' }).click();
  await link.click();
  expect(await link.isVisible()).toBe(false);
  for (const path of filesIn(folder).filter((name) => name.endsWith('.html'))) {
    await page.goto(urlOf(path));
    expect([path, await page.evaluate(() => document.documentElement.scrollWidth)]).toEqual([
      path,
      NARROW.viewport.width,
    ]);
  }
});

test('a link to a folded signal opens the fold', async () => {
  const page = await open('units/uart_regs.html');
  const row = page.locator('.fold tr[id]').last();
  expect(await row.isVisible()).toBe(false);
  await page.goto(urlOf(`units/uart_regs.html#${await row.getAttribute('id')}`));
  await row.waitFor({ state: 'visible' });
  expect(await page.locator(':target').count()).toBe(1);
});

test('a port of a struct type unfolds in place, without scripts', async () => {
  const page = await open('probe/units/probe.html', { javaScriptEnabled: false });
  const fields = page.locator('#ports tr.details').first();
  expect(await fields.isVisible()).toBe(false);
  await page.locator('#ports summary').first().press('Enter');
  expect(await fields.innerText()).toContain('parity');
  expect(await fields.isVisible()).toBe(true);
});

test.each([
  ['light', 1280],
  ['dark', 360],
] as const)(
  'axe finds nothing wrong in the %s theme at %i pixels',
  async (colorScheme, width) => {
    const page = await open('index.html', { colorScheme, viewport: { width, height: 800 } });
    const units = ['uart', 'uart_tx', 'uart_pkg', 'uart_frame'].map((name) => `units/${name}.html`);
    const faults: string[] = [];
    for (const path of ['index.html', 'signals.html', 'source/rtl/uart.sv.html', 'probe/units/probe.html', ...units]) {
      await page.goto(urlOf(path));
      await page.evaluate(() =>
        document.querySelectorAll('main details').forEach((fold) => fold.setAttribute('open', '')),
      );
      await page.evaluate(axe.source);
      const { violations } = await page.evaluate<axe.AxeResults>('axe.run({ preload: false })');
      faults.push(
        ...violations.map(
          ({ id, nodes }) => `${path}: ${id}, ${nodes.length} times, as in ${nodes[0].html.slice(0, 120)}`,
        ),
      );
    }
    expect(faults).toEqual([]);
  },
  240_000,
);

test('without scripts, the contents and the hierarchy still work', async () => {
  const page = await open('index.html', { ...NARROW, javaScriptEnabled: false });
  expect(await page.getByRole('combobox').count()).toBe(0);
  await page.getByRole('navigation').getByRole('link', { name: 'Units', exact: true }).first().click();
  await page.waitForURL(urlOf('units.html'));
});
