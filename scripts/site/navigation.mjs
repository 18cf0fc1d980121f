import { posix } from 'node:path';
import { readText } from '../project.mjs';
import { orderedEntries, specifierOf } from './entries.mjs';

/** The manual's pages as groups of links, from its table of contents. */
export function manualNavigation() {
  const [, ...groups] = readText('docs/README.md').split(/^## /m);
  return groups.map((group) => ({
    text: group.split('\n')[0],
    items: [...group.matchAll(/^- \[(.+?)\]\((.+?)\.md\)/gm)].map(([, text, page]) => ({
      text,
      link: posix.join('/docs', page),
    })),
  }));
}

/** The entries as groups of links, for the sidebar and the reference's first page. */
export function apiNavigation() {
  const groups = { '': 'Entries', features: 'Features', elements: 'Single elements' };
  return Object.entries(groups).map(([folder, text]) => ({
    text,
    items: orderedEntries()
      .filter((entry) => entry.split('/').slice(0, -1).join() === folder)
      .map((entry) => ({
        text: folder ? entry.split('/')[1] : specifierOf(entry),
        link: `/api/${specifierOf(entry)}/`,
      })),
  }));
}
