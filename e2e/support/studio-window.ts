import { expect, type Locator, type Page } from '@playwright/test';

/** The parts of the window, by the names that a user sees. */
export class StudioWindow {
  constructor(readonly page: Page) {}

  pane = (name: string): Locator => this.page.getByRole('region', { name, exact: true });
  segment = (name: string): Locator => this.page.getByRole('radio', { name, exact: true });
  input = (name: string): Locator => this.page.getByLabel(name, { exact: true });
  row = (pane: string, name: string | RegExp): Locator => this.pane(pane).getByRole('row', { name, exact: true });
  value = (field: string): Locator =>
    this.pane('Page preview').getByRole('group', { name: field, exact: true }).locator('[data-value]');
  button = (name: string | RegExp): Locator => this.page.getByRole('button', { name, exact: true });
  element = (text: string | RegExp): Locator => this.pane('Extracted').getByRole('row').filter({ hasText: text });
  section = (name: string): Locator => this.pane('Transformed').getByRole('row', { name, exact: true });
  sheet = (page: number): Locator =>
    this.page.getByRole('group', { name: 'PDF pages' }).locator(`[data-page="${page}"]`);
  marks = (): Locator => this.pane('Source').locator('[data-element][data-selected]');
  sampleMenu = (): Locator =>
    this.page.getByRole('group', { name: 'Sample' }).getByRole('button', { name: /\d of \d/ });
  statusBar = (): Locator => this.page.getByRole('contentinfo');
  dialog = (): Locator => this.page.getByRole('dialog', { name: 'Create from source' });

  show = (screen: string): Promise<void> =>
    this.page.getByRole('navigation').getByRole('button', { name: screen }).click();

  expectSaved = (): Promise<void> => expect(this.page.getByRole('status', { name: 'Save state' })).toHaveText('Saved');

  async runCommand(words: string): Promise<void> {
    await this.page.keyboard.press('ControlOrMeta+k');
    await this.pick(words);
  }

  /** In a picker that is open, by keyboard. */
  async pick(words: string): Promise<void> {
    await expect(this.page.getByRole('dialog').getByRole('combobox')).toBeFocused();
    await this.page.keyboard.type(words);
    await expect(this.page.getByRole('dialog').locator('[role=option][data-focused]')).toContainText(words);
    await this.page.keyboard.press('Enter');
  }

  /** Scrolls a list that draws only the rows in view, until it has drawn this one. */
  async scrollTo(row: Locator, pane: string): Promise<Locator> {
    const list = this.pane(pane).locator('[role=grid], [role=treegrid]').first();
    await expect(async () => {
      if ((await row.count()) === 0)
        await list.evaluate((view) =>
          view.scrollTo(
            0,
            view.scrollTop + view.clientHeight >= view.scrollHeight - 1 ? 0 : view.scrollTop + view.clientHeight,
          ),
        );
      await expect(row.first()).toBeAttached({ timeout: 300 });
    }).toPass({ intervals: [50], timeout: 20_000 });
    await row.first().scrollIntoViewIfNeeded();
    // A list ignores the pointer just after a scroll. Playwright would scroll again to retry, and the list scroll back.
    await expect(row.first()).toHaveCSS('pointer-events', 'auto');
    return row.first();
  }

  /** With the pointer, between two points of the window. */
  async dragBetween(from: { x: number; y: number }, to: { x: number; y: number }): Promise<void> {
    const { mouse } = this.page;
    await mouse.move(from.x, from.y);
    await mouse.down();
    await mouse.move(to.x, to.y, { steps: 6 });
    await mouse.move(to.x + 1, to.y);
    await mouse.move(to.x, to.y);
    await mouse.up();
  }

  /** `down` is how far down the target it is dropped. */
  async drag(what: Locator, onto: Locator, down = 0.5): Promise<void> {
    await onto.scrollIntoViewIfNeeded();
    await what.hover({ position: { x: 40, y: 6 } });
    const [from, to] = [(await what.boundingBox())!, (await onto.boundingBox())!];
    await this.dragBetween({ x: from.x + 40, y: from.y + 6 }, { x: to.x + 80, y: to.y + to.height * down });
  }

  /** A point of a PDF's first page, given as shares of its width and height. */
  async pointOfPage(across: number, down: number): Promise<{ x: number; y: number }> {
    const { x, y, width, height } = (await this.sheet(1).boundingBox())!;
    return { x: x + across * width, y: y + down * height };
  }

  /** Waits until the page is drawn and is not blank. */
  async expectDrawn(page = 1): Promise<void> {
    await expect.poll(() => this.inkOf(page)).toBeGreaterThan(0.001);
  }

  /** The share of dark pixels on a page, or under something that lies on it. */
  async inkOf(page: number, under?: Locator): Promise<number> {
    const box = await (under ?? this.sheet(page)).boundingBox();
    return this.sheet(page)
      .locator('canvas')
      .evaluate((canvas: HTMLCanvasElement, area) => {
        const drawn = canvas.getBoundingClientRect();
        const ratio = canvas.width / drawn.width;
        const { x, y, width, height } = area ?? drawn;
        const pixels = canvas
          .getContext('2d')
          ?.getImageData((x - drawn.x) * ratio, (y - drawn.y) * ratio, width * ratio, height * ratio).data;
        return pixels ? pixels.filter((value, at) => at % 4 === 1 && value < 160).length / (pixels.length / 4) : 0;
      }, box);
  }

  async tryDocument(file: string | { name: string; mimeType: string; buffer: Buffer }): Promise<void> {
    const chooser = this.page.waitForEvent('filechooser');
    await this.sampleMenu().click();
    await this.page.getByRole('menuitem', { name: 'Try a document…' }).click();
    await (await chooser).setFiles(file);
  }

  /** `pathOnDisk` is what Electron would know of the file. */
  async drop(name: string, bytes: Uint8Array, pathOnDisk?: string): Promise<void> {
    const dataTransfer = await this.page.evaluateHandle(
      (given) => {
        const transfer = new DataTransfer();
        transfer.items.add(
          Object.assign(new File([new Uint8Array(given.bytes)], given.name), { pathOnDisk: given.pathOnDisk }),
        );
        return transfer;
      },
      { name, bytes: new Uint8Array(bytes), pathOnDisk },
    );
    await this.page.dispatchEvent('main', 'drop', { dataTransfer });
  }
}
