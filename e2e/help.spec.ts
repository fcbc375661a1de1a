import { expect, expectAccessible, test } from './support/fixtures.ts';

test('the manual opens with F1, and its pages, links and pictures work offline', { tag: '@main' }, async ({ page }) => {
  await expect(page.getByRole('button', { name: /Open the demo/ })).toBeVisible();
  await page.keyboard.press('F1');
  const contents = page.getByRole('navigation', { name: 'Manual' });
  const article = page.getByRole('article');
  const title = article.getByRole('heading', { level: 1 });
  await expect(title).toBeVisible();

  for (const entry of (await contents.getByRole('button').all()).slice(1)) {
    await entry.click();
    await expect(title).toHaveText(await entry.innerText());
    for (const picture of await article.getByRole('img').all()) {
      await expect.poll(() => picture.evaluate((image: HTMLImageElement) => image.naturalWidth)).toBeGreaterThan(0);
    }
  }

  await contents.getByRole('searchbox').fill('AppImage portable');
  await expect(contents.getByRole('button')).toHaveText(['', 'Installing Freshet']);
  await contents.getByRole('button', { name: 'Installing Freshet' }).click();
  await expectAccessible(page);
  await article.getByRole('link', { name: 'what has been tested' }).click();
  await expect(article.getByRole('heading', { name: 'What has been tested' })).toBeInViewport();
  await article.getByRole('link', { name: 'command line', exact: true }).click();
  await expect(title).not.toHaveText('Installing Freshet');
  await contents.getByRole('button', { name: 'Back' }).click();
  await expect(title).toHaveText('Installing Freshet');
});
