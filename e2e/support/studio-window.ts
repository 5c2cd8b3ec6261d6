import { expect, type Locator, type Page } from '@playwright/test';

/** The parts of the window, by the names that a user sees. */
export class StudioWindow {
  constructor(readonly page: Page) {}

  pane = (name: 'Source' | 'Extracted' | 'Transformed'): Locator => this.page.getByRole('region', { name });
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
