import { slug } from 'github-slugger';
import { join } from 'node:path';
import { defineConfig } from 'vitepress';
import { manifest, root } from '../../scripts/project.mjs';
import { draftFolder, pagesFolder } from '../../scripts/site/folders.mjs';
import { apiNavigation, manualNavigation } from '../../scripts/site/navigation.mjs';
import { plainMarkdown } from './plain-markdown.mjs';

/** The API reference is found by its symbols and members. Its every "Parameters" would bury the manual. */
function renderForSearch(source, env, markdown) {
  if (env.relativePath.startsWith('source/')) return '';
  if (!env.relativePath.startsWith('api/')) return markdown.render(source, env);
  return markdown.render(source.match(/^(#|###) .*$/gm).join('\n\nAPI reference\n\n') + '\n\nAPI reference', env);
}

export default defineConfig({
  title: 'Xamlet',
  description: manifest.description,
  srcDir: join(root, pagesFolder),
  outDir: join(root, draftFolder),
  cacheDir: join(root, 'temp/site/cache'),
  // The finished site is checked instead, with its anchors, demos and playground.
  ignoreDeadLinks: true,
  metaChunk: true,
  transformHead: ({ siteData }) => [['link', { rel: 'icon', href: `${siteData.base}logo.svg` }]],
  markdown: {
    // It would take a `{Binding …}` at the end of a line for attributes.
    attrs: { disable: true },
    // The anchors that the same files have in the repository.
    anchor: { slugify: (heading) => slug(heading) },
    theme: { light: 'github-light-high-contrast', dark: 'github-dark-default' },
    config: plainMarkdown,
  },
  vite: { build: { reportCompressedSize: false, chunkSizeWarningLimit: 4000 } },
  themeConfig: {
    logo: { src: '/logo.svg', alt: '' },
    nav: [
      { text: 'Manual', link: '/docs/', activeMatch: '^/docs/' },
      { text: 'API', link: '/api/', activeMatch: '^/api/' },
      // A target keeps VitePress's router from a page that is not its own.
      { text: 'Playground', link: '/playground/', target: '_self' },
      { text: 'Demos', link: '/demos/', target: '_self' },
    ],
    sidebar: {
      '/api/': apiNavigation().map((group, index) => ({ ...group, collapsed: index > 0 })),
      '/': manualNavigation(),
    },
    outline: [2, 3],
    search: { provider: 'local', options: { _render: renderForSearch } },
  },
});
