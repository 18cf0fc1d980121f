/** Has VitePress show Markdown as the repository's host does, so that the files need no syntax of its own. */
export function plainMarkdown(markdown) {
  const { rules } = markdown.renderer;
  const { fence, link_open: openLink } = rules;

  // Vue would evaluate what stands between double braces.
  for (const name of ['text', 'code_inline']) {
    const render = rules[name];
    rules[name] = (...args) => render(...args).replaceAll('{{', '&#123;&#123;');
  }

  rules.fence = (tokens, index, ...rest) => {
    const { info, content } = tokens[index];
    // The highlighter knows no such language.
    if (info === 'mjs') tokens[index].info = 'js';
    if (info !== 'mermaid') return fence(tokens, index, ...rest);
    return `<MermaidDiagram :source="decodeURIComponent(\`${encodeURIComponent(content)}\`)" />`;
  };

  // The demos and the playground are no pages of VitePress, whose router leaves a link with a target alone.
  rules.link_open = (tokens, index, ...rest) => {
    const isOutside = /^\/(demos|playground)\//.test(tokens[index].attrGet('href'));
    const tag = openLink(tokens, index, ...rest);
    return isOutside ? tag.replace(/>$/, ' target="_self">') : tag;
  };
}
